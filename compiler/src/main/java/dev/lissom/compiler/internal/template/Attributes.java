package dev.lissom.compiler.internal.template;

import dev.lissom.compiler.internal.js.tree.Binary;
import dev.lissom.compiler.internal.js.tree.Kind;
import dev.lissom.compiler.internal.js.tree.Patterns;
import dev.lissom.compiler.internal.source.WordList;
import dev.lissom.compiler.internal.template.tree.Attribute;
import dev.lissom.compiler.internal.template.tree.Embedded;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** What the DOM makes of attribute and event names. */
public final class Attributes {
  private static final Set<String> BOOLEAN =
      WordList.of(
          "allowfullscreen async autofocus autoplay checked controls default defer disabled"
              + " disablepictureinpicture disableremoteplayback formnovalidate indeterminate"
              + " inert ismap loop multiple muted nomodule novalidate open playsinline"
              + " readonly required reversed seamless selected webkitdirectory");

  /** The properties that are not spelled in lower case, by the name of their attribute. */
  private static final Map<String, String> CAMEL_CASE = new HashMap<>();

  private static final Set<String> DELEGATED =
      WordList.of(
          "beforeinput change click contextmenu dblclick focusin focusout input keydown keyup"
              + " mousedown mousemove mouseout mouseover mouseup pointerdown pointermove"
              + " pointerout pointerover pointerup touchend touchmove touchstart");

  static {
    String properties =
        "allowFullscreen defaultChecked defaultValue disablePictureInPicture disableRemotePlayback"
            + " formNoValidate isMap noModule noValidate playsInline readOnly srcObject";
    for (String property : WordList.of(properties)) {
      CAMEL_CASE.put(property.toLowerCase(Locale.ROOT), property);
    }
  }

  private Attributes() {}

  public static boolean isBoolean(String name) {
    return BOOLEAN.contains(name);
  }

  /** The name of an HTML attribute in lower case, or as its property is spelled. */
  public static String normalize(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return CAMEL_CASE.getOrDefault(lower, lower);
  }

  /** Whether a normalised name is set as a property of the element. */
  public static boolean isProperty(String name) {
    return BOOLEAN.contains(name)
        || name.equals("value")
        || name.equals("volume")
        || name.equals(CAMEL_CASE.get(name.toLowerCase(Locale.ROOT)));
  }

  /** Whether the attribute would have no effect in a cloned template. */
  public static boolean needsScript(String name) {
    return switch (name) {
      case "autofocus", "muted", "defaultValue", "defaultChecked" -> true;
      default -> false;
    };
  }

  /** Whether the runtime hears this event at the root, and not on each element. */
  public static boolean isDelegated(String event) {
    return DELEGATED.contains(event);
  }

  public static boolean isPassive(String event) {
    return event.equals("touchstart") || event.equals("touchmove");
  }

  /** Whether the name asks for the capture phase, as {@code clickcapture} does. */
  public static boolean isCapture(String event) {
    return event.endsWith("capture")
        && !event.equals("gotpointercapture")
        && !event.equals("lostpointercapture");
  }

  /** Whether the element may fire {@code load} or {@code error} before it is hydrated. */
  public static boolean loadsResource(String element) {
    return switch (element) {
      case "body", "embed", "iframe", "img", "link", "object", "script", "style", "track" -> true;
      default -> false;
    };
  }

  /** Whether the binding is of the content of an editable element. */
  public static boolean bindsContent(String binding) {
    return binding.equals("textContent")
        || binding.equals("innerHTML")
        || binding.equals("innerText");
  }

  /** Whether a {@code class} written like this may be an array or an object. */
  public static boolean needsClsx(Attribute attribute) {
    Embedded value = attribute.expression();
    return value != null
        && attribute.name.equals("class")
        && attribute.spelling != Attribute.Spelling.QUOTED
        && !Patterns.isLiteral(value.expression)
        && value.expression.kind() != Kind.TEMPLATE_LITERAL
        && !(value.expression instanceof Binary binary && !binary.operator.isLogical());
  }
}
