package dev.lissom.compiler.internal.analyze.a11y;

import java.util.List;

/** The grammar of {@code autocomplete}, from the HTML standard. */
final class Autofill {
  private static final List<String> FIELDS =
      Values.words(
          "on off name honorific-prefix given-name additional-name family-name honorific-suffix"
              + " nickname username new-password current-password one-time-code"
              + " organization-title organization street-address address-line1 address-line2"
              + " address-line3 address-level1 address-level2 address-level3 address-level4"
              + " country country-name postal-code cc-name cc-given-name cc-additional-name"
              + " cc-family-name cc-number cc-exp cc-exp-month cc-exp-year cc-csc cc-type"
              + " transaction-currency transaction-amount language bday bday-day bday-month"
              + " bday-year sex url photo");
  private static final List<String> CONTACT_FIELDS =
      Values.words(
          "tel tel-country-code tel-national tel-area-code tel-local tel-local-prefix"
              + " tel-local-suffix tel-extension email impp");
  private static final List<String> CONTACT_KINDS =
      List.of("home", "work", "mobile", "fax", "pager");

  private Autofill() {}

  static boolean isValid(String text) {
    List<String> words = Values.words(text);
    if (words.isEmpty()) {
      return true;
    }
    int i = words.get(0).startsWith("section-") ? 1 : 0;
    if (at(words, i).equals("shipping") || at(words, i).equals("billing")) {
      i++;
    }
    if (!FIELDS.contains(at(words, i))) {
      if (CONTACT_KINDS.contains(at(words, i))) {
        i++;
      }
      if (!CONTACT_FIELDS.contains(at(words, i))) {
        return false;
      }
    }
    i += at(words, i + 1).equals("webauthn") ? 2 : 1;
    return i == words.size();
  }

  private static String at(List<String> words, int index) {
    return index < words.size() ? words.get(index) : "";
  }
}
