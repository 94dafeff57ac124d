package dev.lissom.build.internal.esbuild;

import java.util.List;
import java.util.Map;

/**
 * What one run of a build gave.
 *
 * @param files the contents, by absolute path; none after an error
 * @param metafile esbuild's account of inputs and outputs, as JSON; empty after an error
 */
public record BuildResult(
    Map<String, byte[]> files, String metafile, List<Message> errors, List<Message> warnings) {}
