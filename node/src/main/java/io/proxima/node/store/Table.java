package io.proxima.node.store;

/** A key space of a store. */
public record Table(String name) {}
