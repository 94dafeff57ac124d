package dev.lissom.compiler.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lissom.compiler.internal.js.scope.Binding;
import dev.lissom.compiler.internal.js.tree.Call;
import dev.lissom.compiler.internal.js.tree.Declarator;
import dev.lissom.compiler.internal.js.tree.FunctionNode;
import dev.lissom.compiler.internal.js.tree.Member;
import dev.lissom.compiler.internal.js.tree.Missing;
import dev.lissom.compiler.internal.js.tree.Node;
import dev.lissom.compiler.internal.js.tree.TypeSpans;
import dev.lissom.compiler.internal.js.tree.VariableDeclaration;
import dev.lissom.compiler.internal.source.Span;
import dev.lissom.compiler.internal.template.tree.EachBlock;
import dev.lissom.compiler.internal.template.tree.Element;
import dev.lissom.compiler.internal.template.tree.ExpressionTag;
import dev.lissom.compiler.internal.template.tree.TemplateNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SyntaxTest {
  private static final String SCRIPT = "<script>\n  let a, z;\n</script>\n";

  private static Syntax parse(String text) {
    return Syntax.ofComponent(text, true);
  }

  /** The line of the declaration of each use of a name, or 0. */
  private static List<Long> declarationLines(Syntax syntax, String name) {
    Symbols symbols = syntax.symbols();
    return symbols.all().stream()
        .filter(use -> use.name.equals(name))
        .map(symbols::declarationOf)
        .map(
            found -> found == null ? 0 : syntax.text().substring(0, found.node.end).lines().count())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{a.}",
        "{a.",
        "{a + }",
        "{f(a, }",
        "{a b}",
        "{@render a}",
        "{@const b = a.}",
        "{@html a.",
        "<p id={a.}>b</p>",
        "<p id={a>b</p>",
        "<p id=\"{a} class=\"b\">c</p>",
        "<p {a.b}>c</p>",
        "<p id={a}",
        "<p id={a} cl",
        "<p id={a} b=>c</p>",
        "<p on:={a}>b</p>",
        "<B.C {...a. />",
        "<p>{a}</p",
        "<p>{a}</b></p>",
        "<B>{a}</C>",
        "<p>{#if a}</p>",
        "{#if a}<B>{/if}",
        "{#if a.}b{/if}",
        "{#if a}b{/i}",
        "{#if b}{:elseif a}{/if}",
        "{#each a as }{/each}",
        "{#each a. as b}{/each}",
        "{#await a then}{:finaly}{/await}",
        "{#for b of a.}{/for}",
        "{#range a.. as b}{/range}",
        "{#with a as }{/with}",
        "{#snippet b(}{a}{/snippet}",
        "{#rnage 1}{a}{/range}",
        "{a} < b",
        "<p onclick={() => { a. }}>b</p>"
      })
  void aBrokenTagCostsOnlyItselfAndKeepsItsNames(String markup) {
    Syntax syntax = parse(SCRIPT + markup + "\n<i>{z}</i>");

    assertThat(syntax.errors()).hasSize(1);
    assertThat(declarationLines(syntax, "a")).containsExactly(2L, 2L);
    assertThat(declarationLines(syntax, "z")).containsExactly(2L, 2L);
    List<TemplateNode> nodes = syntax.root().markup.nodes;
    assertThat(((Element) nodes.get(nodes.size() - 1)).name).isEqualTo("i");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "let a = b.",
        "let a = f(1,",
        "let a = 'b",
        "const a",
        "let a = { b: 1 c: 2 };",
        "let { a, + } = b;",
        "function a(b {\n  return b;\n}",
        "function a() {\n  if (b) {\n}",
        "class a {\n  b( {}\n  c() {}\n}",
        "import { a from 'b';",
        "let a = 1 = 2;",
        "export let a = await;",
        "let a = `b;"
      })
  void aBrokenStatementKeepsWhatItDeclares(String statement) {
    Syntax syntax = parse("<script>\n" + statement + "\nlet z = 1;\n</script>{a}{z}");

    assertThat(syntax.errors()).hasSize(1);
    assertThat(declarationLines(syntax, "a")).containsExactly(2L, 2L);
    assertThat(declarationLines(syntax, "z")).hasSize(2).doesNotContain(0L);
  }

  @Test
  void aMissingNameStandsWhereItWillBeTyped() {
    ExpressionTag tag = (ExpressionTag) parse("{user.}").root().markup.nodes.get(0);
    Member member = (Member) tag.value.expression;

    assertThat(Nodes.dottedName(member.object)).isEqualTo("user");
    assertThat(Missing.is(member.property)).isTrue();
    assertThat(member.property.start).isEqualTo(6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a { top: }", "a. { top: 0 }", "a { top: 'b; }", "@ a;", "} a {}"})
  void aBrokenRuleCostsOnlyItself(String rule) {
    Syntax syntax = parse("<style>" + rule + "z { top: 0 }</style>");
    List<? extends Span> rules = syntax.root().style.sheet.nodes;

    assertThat(syntax.errors()).hasSize(1);
    assertThat(slice(syntax, rules.get(rules.size() - 1))).isEqualTo("z { top: 0 }");
  }

  @Test
  void theBlocksOfTheExtensionsDeclareTheirNames() {
    Syntax syntax =
        parse(
            """
            <script>let n;</script>
            {#range n..9 as n}{n}{:else}{n}{/range}
            {#with n.next as n}{$n}{n}{/with}
            {#for n: v in n}{n}{/for}
            {#await n then n}{n}{:finally}{n}{/await}
            """);

    assertThat(declarationLines(syntax, "n"))
        .containsExactly(1L, 1L, 2L, 2L, 1L, 1L, 3L, 3L, 4L, 1L, 4L, 1L, 5L, 5L, 1L);
    Symbols symbols = syntax.symbols();
    Binding store = symbols.declarationOf(symbols.at(syntax.text().indexOf("$n") + 2));
    assertThat(symbols.referencesTo(store)).extracting(use -> use.name).containsExactly("$n", "n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "let a = $prop.bindable()|$prop.bindable",
        "let prop = $prop()|$prop",
        "let derived = $derived.fn(f)|$derived.fn",
        "let prop; let a = $prop()|",
        "let effect = $prop(); let a = $effect()|",
        "let state = 1; let a = $state()|"
      })
  void aRuneIsToldFromASubscription(String script, String rune) {
    Syntax syntax = parse("<script>" + script + "</script>");
    List<Node> calls =
        Nodes.in(syntax.root().instance.program).stream().filter(Call.class::isInstance).toList();

    assertThat(syntax.symbols().runeOf((Call) calls.get(calls.size() - 1))).isEqualTo(rune);
  }

  @Test
  void typesAreTiedToWhatTheyAnnotate() {
    Syntax syntax =
        Syntax.ofModule(
            "type T = 1; let a: A<B> = f<C>(<D>(b?: E): F => b as G); export type { T };", true);
    TypeSpans types = syntax.types();
    Declarator a = ((VariableDeclaration) syntax.module().body.get(0)).declarators.get(0);
    Call call = (Call) a.init;
    FunctionNode arrow = (FunctionNode) call.arguments.get(0);

    assertThat(slice(syntax, types.annotationOf(a.target))).isEqualTo(": A<B>");
    assertThat(slice(syntax, types.argumentsOf(call.callee))).isEqualTo("<C>");
    assertThat(slice(syntax, types.parametersOf(arrow))).isEqualTo("<D>");
    assertThat(slice(syntax, types.annotationOf(arrow.params.get(0)))).isEqualTo(": E");
    assertThat(slice(syntax, types.returnTypeOf(arrow))).isEqualTo(": F");
    assertThat(types.annotationOf(call)).isNull();
    assertThat(types.all().stream().map(type -> slice(syntax, type)))
        .containsSubsequence("type T = 1;", "as G", "export type { T };");
  }

  @Test
  void theTagsOfABlockHaveTheirSpans() {
    Syntax syntax = parse("<script lang='ts'></script>{#each a as b: B (b)}c{:else}d{/each}");
    EachBlock block = (EachBlock) syntax.root().markup.nodes.get(0);

    assertThat(syntax.tags().of(block).stream().map(tag -> slice(syntax, tag)))
        .containsExactly("{#each a as b: B (b)}", "{:else}", "{/each}");
    assertThat(slice(syntax, syntax.types().annotationOf(block.item))).isEqualTo(": B");
  }

  @Test
  void aDeepTreeIsSafeToResolve() {
    Syntax syntax = parse(SCRIPT + "{" + "a + ".repeat(50_000) + "}");

    assertThat(syntax.errors()).hasSize(1);
    assertThat(syntax.symbols().all()).hasSize(50_002);
  }

  private static String slice(Syntax syntax, Span span) {
    return syntax.text().substring(span.start, span.end);
  }
}
