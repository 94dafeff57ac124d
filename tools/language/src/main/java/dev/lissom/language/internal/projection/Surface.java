package dev.lissom.language.internal.projection;

import dev.lissom.compiler.internal.js.tree.Identifier;
import dev.lissom.compiler.internal.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gathers what a component shows to its parents: props, bindings, exports, slots and events. */
final class Surface {
  static final String MARKUP = "$$markup";
  static final String DISPATCHER = "createEventDispatcher";

  private static final String PROPS = "$$allProps";
  private static final String OPEN = "$$L.anyProps";

  /** Whether a parent must pass a prop that is declared by itself. */
  enum Need {
    REQUIRED,
    OPTIONAL,
    UNLESS_UNDEFINED
  }

  /** A variable under the name that a parent knows it by. */
  record Entry(String name, Span place, Identifier variable) {
    static Entry of(Identifier variable) {
      Span place = new Span(variable.start, variable.start + variable.name.length());
      return new Entry(variable.name, place, variable);
    }
  }

  private final Output out;
  private final Survey survey;
  private final Set<String> typeNames;
  private final boolean isGeneric;
  private final List<String> wholes = new ArrayList<>();
  private final Map<Need, String> singles = new HashMap<>();
  private final List<String> bindable = new ArrayList<>();
  private final List<Entry> exports = new ArrayList<>();
  private final List<String> dispatchers = new ArrayList<>();

  Surface(Output out, Survey survey, Set<String> typeNames, boolean isGeneric) {
    this.out = out;
    this.survey = survey;
    this.typeNames = typeNames;
    this.isGeneric = isGeneric;
  }

  boolean isGeneric() {
    return isGeneric;
  }

  /** Takes a variable whose type is that of several props. */
  void addProps(String variable) {
    wholes.add(variable);
  }

  /** Writes a statement that holds on to the type which a prop's variable has here. */
  void writeProp(Entry prop, Need need) {
    String holder = out.freshName();
    out.put("const " + holder + " = { ");
    writeEntry(prop);
    out.put("};\n");
    singles.merge(need, "..." + holder + ", ", String::concat);
  }

  void addBindable(String name) {
    bindable.add(Output.quote(name));
  }

  void addExport(Entry export) {
    exports.add(export);
  }

  void addDispatcher(String variable) {
    dispatchers.add(variable);
  }

  void writeLegacyNames() {
    for (String name : List.of("$$props", "$$restProps")) {
      if (survey.usesGlobal(name)) {
        out.put("const " + name + " = " + OPEN + ";\n");
      }
    }
    if (survey.usesGlobal("$$slots")) {
      List<String> names = survey.slots.stream().map(Output::quote).toList();
      out.put("const $$slots = $$L.filled(" + String.join(", ", names) + ");\n");
    }
  }

  /**
   * Comes between the script, which declares the props, and the markup, which may read them all.
   */
  void writeProps() {
    List<String> parts = new ArrayList<>(wholes);
    if (!singles.isEmpty()) {
      parts.add(
          "$$L.listed({%s}, {%s}, {%s})"
              .formatted(
                  singles.getOrDefault(Need.REQUIRED, ""),
                  singles.getOrDefault(Need.OPTIONAL, ""),
                  singles.getOrDefault(Need.UNLESS_UNDEFINED, "")));
    }
    if (survey.usesGlobal("$$props")
        || survey.usesGlobal("$$restProps")
        || (parts.isEmpty() && !survey.propsAsThis.isEmpty())) {
      parts.add(OPEN);
    }
    if (typeNames.contains("$$Props")) {
      parts = new ArrayList<>(List.of(valueOf("$$Props")));
    }
    if (survey.slots.contains(Slots.DEFAULT)) {
      parts.add("$$L.children");
    }
    out.put("const " + PROPS + " = " + both(parts, "$$L.noProps") + ";\n");
    if (!survey.propsAsThis.isEmpty()) {
      out.put("const " + Output.THIS + " = $$L.readonly(" + PROPS + ");\n");
    }
  }

  void writeReturn() {
    out.put("return {\nprops: " + PROPS + ",\nexports: { ");
    exports.forEach(this::writeEntry);
    String names = bindable.isEmpty() ? "\"\"" : String.join(", ", bindable);
    out.put("},\nbindings: " + (survey.hasRunes ? "$$L.oneOf(" + names + ")" : "$$L.string"));
    out.put(",\nslots: " + slots() + ",\nevents: " + events() + "\n};\n");
  }

  private String slots() {
    if (typeNames.contains("$$Slots")) {
      return valueOf("$$Slots");
    }
    return fromMarkup("slotOf", survey.slots);
  }

  private String events() {
    if (typeNames.contains("$$Events")) {
      return valueOf("$$Events");
    }
    List<String> parts = new ArrayList<>();
    dispatchers.forEach(name -> parts.add("$$L.dispatchedBy(" + name + ")"));
    if (!survey.forwardedEvents.isEmpty()) {
      parts.add(fromMarkup("eventOf", survey.forwardedEvents));
    }
    parts.add("$$L.anyEvents");
    return both(parts, "");
  }

  /**
   * Getters are typed only when they are read, so the markup may depend on the component's type.
   */
  private static String fromMarkup(String helper, Set<String> names) {
    StringBuilder object = new StringBuilder("{\n");
    for (String name : names) {
      object.append(
          "get %1$s() { return $$L.%2$s(%3$s, %1$s); },\n"
              .formatted(Output.quote(name), helper, MARKUP));
    }
    return object.append('}').toString();
  }

  private void writeEntry(Entry entry) {
    out.key(entry.name, entry.place).put(": " + entry.variable.name + ", ");
  }

  private static String valueOf(String type) {
    return "(" + Output.ANY + " as " + type + ")";
  }

  /** A value that has the types of all these. */
  private static String both(List<String> values, String ifNone) {
    return values.stream().reduce((a, b) -> "$$L.both(" + a + ", " + b + ")").orElse(ifNone);
  }
}
