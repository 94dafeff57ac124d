package dev.lissom.compiler.internal.template.parse;

import dev.lissom.compiler.internal.diagnostic.NearestKey;
import dev.lissom.compiler.internal.template.tree.AwaitBlock;
import dev.lissom.compiler.internal.template.tree.IfBlock;
import dev.lissom.compiler.internal.template.tree.SwitchBlock;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Says which block or branch a word that is neither was probably meant to be. */
final class BlockAdvice {
  /**
   * A block or a branch.
   *
   * @param synonyms what other template languages call it, each between spaces
   */
  private record Form(String keyword, boolean isExtension, String example, String synonyms) {}

  private static final List<Form> BLOCKS =
      List.of(
          new Form("if", false, "{#if test}", " unless show "),
          new Form("each", false, "{#each items as item}", " foreach loop map "),
          new Form("await", false, "{#await promise}", " async promise "),
          new Form("key", false, "{#key value}", ""),
          new Form("snippet", false, "{#snippet name()}", " macro template "),
          new Form("for", true, "{#for item of items}", " forin forof "),
          new Form("range", true, "{#range 1..5 as n}", " repeat times count while "),
          new Form("with", true, "{#with expression as name}", " let const var set using scope "),
          new Form("switch", true, "{#switch value}", " match select choose "));

  private static final List<Form> BRANCHES =
      List.of(
          new Form("else", false, "{:else}", " empty otherwise default "),
          new Form("elseif", false, "{:else if test}", " elif elsif "),
          new Form("then", false, "{:then value}", " resolved success "),
          new Form("catch", false, "{:catch error}", " error rejected except "),
          new Form("finally", true, "{:finally}", " always settled done ensure "),
          new Form("case", true, "{:case value}", " when is "),
          new Form("default", true, "{:default}", " otherwise else "));

  private BlockAdvice() {}

  /** For the word at the cursor, after <code>{#</code>. */
  static @Nullable String forBlock(Cursor cursor, boolean extensions) {
    String word = wordAt(cursor, cursor.position);
    List<Form> blocks = available(BLOCKS, extensions);
    Form form = named(word, available(BRANCHES, extensions));
    form = form != null ? form : nearest(word, blocks);
    if (form != null || !extensions) {
      return suggest(form);
    }
    return "After `{#` write if, each, await, key, snippet, for, range, with or switch.";
  }

  /** For the word after the colon of a branch that the block, if there is one, does not have. */
  static @Nullable String forBranch(
      Cursor cursor, int colon, @Nullable TemplateNode block, boolean extensions) {
    String word = wordAt(cursor, colon + 1);
    String keywords =
        block instanceof IfBlock
            ? "else elseif"
            : block instanceof AwaitBlock
                ? "then catch finally"
                : block instanceof SwitchBlock ? "case default" : "else";
    List<Form> fitting = new ArrayList<>();
    for (Form form : available(BRANCHES, extensions)) {
      if (List.of(keywords.split(" ")).contains(form.keyword)) {
        fitting.add(form);
      }
    }
    return suggest(nearest(word, fitting));
  }

  /** For the word at the cursor, after <code>{&#64;</code>. */
  static @Nullable String forTag(Cursor cursor, boolean extensions) {
    String word = wordAt(cursor, cursor.position);
    Form form = named(word, available(BLOCKS, extensions));
    return suggest(form != null ? form : named(word, available(BRANCHES, extensions)));
  }

  private static String wordAt(Cursor cursor, int start) {
    return cursor.text.substring(start, Characters.identifierEnd(cursor.text, start));
  }

  private static List<Form> available(List<Form> forms, boolean extensions) {
    List<Form> available = new ArrayList<>();
    for (Form form : forms) {
      if (extensions || !form.isExtension) {
        available.add(form);
      }
    }
    return available;
  }

  private static @Nullable Form named(@Nullable String word, List<Form> forms) {
    for (Form form : forms) {
      if (form.keyword.equals(word)) {
        return form;
      }
    }
    return null;
  }

  private static @Nullable Form nearest(String word, List<Form> forms) {
    List<String> keywords = new ArrayList<>();
    for (Form form : forms) {
      if (form.synonyms.contains(' ' + word + ' ')) {
        return form;
      }
      keywords.add(form.keyword);
    }
    // Any short word is near to a short keyword, and a long one to none.
    boolean isComparable = word.length() > 1 && word.length() < 16;
    return isComparable ? named(NearestKey.find(word, keywords), forms) : null;
  }

  private static @Nullable String suggest(@Nullable Form form) {
    return form == null ? null : "Did you mean `" + form.example + "`?";
  }
}
