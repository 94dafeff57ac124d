package dev.lissom.compiler.internal.analyze.a11y;

/** What the rules need to know of an element's handlers, as bits. */
final class Events {
  /** Any use of a key, a mouse, a pointer or a finger. */
  static final int INPUT = 1;

  /** A key or a mouse button, which operates an element rather than passing over it. */
  static final int PRESS = 1 << 1;

  static final int KEY = 1 << 2;
  static final int CLICK = 1 << 3;
  static final int MOUSE_OVER = 1 << 4;
  static final int MOUSE_OUT = 1 << 5;
  static final int FOCUS = 1 << 6;
  static final int BLUR = 1 << 7;

  private Events() {}

  static int classify(String event) {
    return switch (event) {
      case "click" -> INPUT | PRESS | CLICK;
      case "keydown", "keypress", "keyup" -> INPUT | PRESS | KEY;
      case "mousedown", "mouseup" -> INPUT | PRESS;
      case "mouseover" -> INPUT | MOUSE_OVER;
      case "mouseout" -> INPUT | MOUSE_OUT;
      case "focus", "focusin" -> FOCUS;
      case "blur", "focusout" -> BLUR;
      case "contextmenu",
          "dblclick",
          "drag",
          "dragend",
          "dragenter",
          "dragexit",
          "dragleave",
          "dragover",
          "dragstart",
          "drop",
          "mouseenter",
          "mouseleave",
          "mousemove",
          "pointercancel",
          "pointerdown",
          "pointerenter",
          "pointerleave",
          "pointermove",
          "pointerout",
          "pointerover",
          "pointerup",
          "touchcancel",
          "touchend",
          "touchmove",
          "touchstart" ->
          INPUT;
      default -> 0;
    };
  }
}
