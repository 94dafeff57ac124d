package dev.lissom.build.internal.packages;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What the last install was asked for, and what came of it. Its maps have a {@link #key} for each
 * package of each member.
 *
 * @param lockfile the lockfile's fingerprint
 * @param listed the ranges in {@code package.json}
 * @param installed the versions of those packages that could be installed
 * @param inputs the stamps of the other {@link Inputs}
 */
record Receipt(
    String lockfile,
    Map<String, String> listed,
    Map<String, String> installed,
    Map<String, String> inputs) {

  /** For an install that has just ended. */
  static Receipt of(Workspace workspace, List<Path> patches) throws IOException, PackageException {
    Map<String, String> listed = new TreeMap<>();
    Map<String, String> installed = new TreeMap<>();
    Map<String, PackageJson> members = workspace.members();
    List<Path> others = new ArrayList<>(patches);
    for (Map.Entry<String, PackageJson> member : members.entrySet()) {
      Path from = workspace.root().resolve(member.getKey()).normalize();
      for (Map.Entry<String, String> need : member.getValue().listed().entrySet()) {
        String name = need.getKey();
        listed.put(key(member.getKey(), name), need.getValue());
        Path folder = Packages.isName(name) ? Survey.locate(from, name) : null;
        PackageJson found = folder == null ? null : PackageJson.installedIn(folder);
        if (found != null) {
          installed.put(key(member.getKey(), name), found.version());
        }
      }
      if (members.size() > 1) {
        others.add(from.resolve(PackageJson.NAME));
      }
      others.addAll(Inputs.copiedBy(from, member.getValue()));
    }
    List<String> ids = others.stream().map(workspace::id).toList();
    return new Receipt(
        Lockfile.fingerprint(workspace.root()), listed, installed, Inputs.stamps(workspace, ids));
  }

  static String key(String member, String name) {
    return member.equals(".") ? name : member + " " + name;
  }
}
