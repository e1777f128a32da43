package io.proxima.explorer.view;

import io.proxima.node.branch.Branch;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part of a list.
 *
 * @param branch the same on every page of a walk
 * @param nextCursor null on the last page
 */
public record Page<T>(Branch branch, List<T> items, @Nullable String nextCursor) {}
