package dev.lissom.language.internal.projection;

/** The component as its importers see it: a value, and under the same name its instance's type. */
final class DefaultExport {
  static final String BODY = "$$body";

  private final Output out;
  private final String name;
  private final Generics generics;

  DefaultExport(Output out, String name, Generics generics) {
    this.out = out;
    this.name = name;
    this.generics = generics;
  }

  /**
   * The file's name with a mark, which keeps it apart from the author's and which messages drop.
   */
  static String nameFor(String fileName) {
    String stem = fileName.replaceFirst("\\.svelte$", "").replaceAll("\\W", "_");
    return (stem.isEmpty() || Character.isDigit(stem.charAt(0)) ? "_" : "") + stem + "$$";
  }

  void write(boolean isClassLike) {
    if (generics.isEmpty()) {
      String type = (isClassLike ? "InstanceType" : "ReturnType") + "<typeof " + name + ">";
      String helper = isClassLike ? "$$L.classLike(" : "$$L.component(";
      // A type in a comment is always exported, and joins only a value that is too.
      out.put(
          (out.isTypeScript ? "const " : "export const ") + name + " = " + helper + BODY + ");\n");
      out.put(
          out.isTypeScript
              ? "type " + name + " = " + type + ";\n"
              : "/** @typedef {" + type + "} " + name + " */\n");
    } else {
      // Type parameters survive neither inference nor a conditional type, so they are spelled out.
      out.put(
          """
          declare const %1$s: {
            new %2$s(options: $$L.Options<%3$s["props"]>): $$L.Instance<%3$s>;
            %2$s(internals: unknown, props: %3$s["props"]): $$L.Exports<%3$s>;
          };
          type %1$s%2$s = $$L.Instance<%3$s>;
          """
              .formatted(
                  name,
                  generics.parameters(),
                  "$$L.SurfaceOf<typeof " + BODY + generics.arguments() + ">"));
    }
    out.put("export default " + name + ";\n");
  }
}
