package io.proxima.explorer.view;

import io.proxima.node.branch.Branch;

/** A value, and the branch that it reflects. */
public record Answer<T>(Branch branch, T value) {}
