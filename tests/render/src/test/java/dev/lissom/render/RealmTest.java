package dev.lissom.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.lissom.engine.internal.Engine;
import dev.lissom.engine.internal.Realm;
import dev.lissom.engine.internal.Script;
import dev.lissom.engine.internal.ScriptException;
import dev.lissom.engine.internal.ScriptException.Kind;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The engine as the tools use it. */
@Timeout(120)
class RealmTest {
  private static Engine engine;

  @BeforeAll
  static void open() throws ScriptException {
    engine = Engine.open(line -> {});
  }

  @AfterAll
  static void close() {
    engine.close();
  }

  @Test
  void callsAFunctionAndAwaitsIt() throws ScriptException {
    try (Realm realm = engine.realm().start()) {
      realm.evaluate(
          new Script(
              "tool.js",
              """
              var tool = {
                glue: '-',
                async join(a, b) {
                  await new Promise((resolve) => setTimeout(resolve, 5));
                  return a + this.glue + b;
                },
              };
              """));

      assertThat(realm.call("tool.join", "😀\0", "\ud800")).isEqualTo("😀\0-\ud800");
      assertThat(realm.call("eval", "({ a: [1] })")).isEqualTo("{\"a\":[1]}");
      assertThat(realm.call("eval", "undefined")).isEmpty();
      assertThat(failureOf(() -> realm.call("tool.no.such")))
          .hasMessageContaining("tool.no.such is not");
    }
  }

  @Test
  void hostFunctionsRunOnTheCallersThread() throws ScriptException {
    Thread caller = Thread.currentThread();
    try (Realm realm =
        engine
            .realm()
            .function("echo", given -> given + " " + Thread.currentThread().equals(caller))
            .function("nothing", given -> null)
            .function(
                "fail",
                given -> {
                  throw new IOException("no file");
                })
            .start()) {
      assertThat(realm.call("lissom.host.echo", "a", "b")).isEqualTo("[a, b] true");
      assertThat(realm.call("eval", "lissom.host.nothing() === null")).isEqualTo("true");
      assertThat(realm.call("eval", "try { lissom.host.fail() } catch (e) { e.message }"))
          .isEqualTo("no file");
    }
  }

  @Test
  void anErrorHasItsPlaceAndLeavesTheRealmSound() throws ScriptException {
    try (Realm realm = engine.realm().start()) {
      realm.evaluate(new Script("late.js", "async function late() {\nthrow new Error('late'); }"));

      assertThrown(() -> realm.call("late"), "Error: late", "late.js:2:");
      assertThrown(() -> realm.evaluate(new Script("a.js", "\nnull.x")), "TypeError", "a.js:2:");
      assertThrown(() -> realm.evaluate(new Script("b.js", "\n)")), "SyntaxError", "b.js:2:");
      assertThat(realm.call("String", "sound")).isEqualTo("sound");
    }
  }

  @Test
  void anEndlessScriptCostsItsRealm() throws ScriptException {
    try (Realm realm = engine.realm().timeLimit(Duration.ofMillis(200)).start()) {
      ScriptException failure = failureOf(() -> realm.evaluate(new Script("a.js", "for (;;);")));

      assertThat(failure.kind()).isEqualTo(Kind.TIMED_OUT);
      assertThat(realm.isSound()).isFalse();
      assertThat(failureOf(() -> realm.call("String")).kind()).isEqualTo(Kind.ENGINE_FAILED);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"for (;;);", "new Promise((resolve) => setTimeout(resolve, 1e9))"})
  void closingStopsAScriptThatRuns(String endless) throws Exception {
    CountDownLatch running = new CountDownLatch(1);
    Realm realm =
        engine
            .realm()
            .timeLimit(Duration.ofDays(1))
            .console((level, text) -> running.countDown())
            .start();
    CompletableFuture<ScriptException> failure =
        CompletableFuture.supplyAsync(
            () -> failureOf(() -> realm.call("eval", "console.log();" + endless)));
    running.await();

    realm.close();
    realm.close();

    assertThat(failure.get().kind()).isEqualTo(Kind.ENGINE_FAILED);
  }

  @Test
  void anInterruptStopsAScriptThatRuns() throws ScriptException {
    try (Realm realm =
        engine.realm().console((level, text) -> Thread.currentThread().interrupt()).start()) {
      ScriptException failure = failureOf(() -> realm.call("eval", "console.log(); for (;;);"));

      assertThat(Thread.interrupted()).isTrue();
      assertThat(failure.kind()).isEqualTo(Kind.INTERRUPTED);
    }
  }

  @Test
  void builtInMethodsGetTheirSubjectAsItIs() throws ScriptException {
    try (Realm realm = engine.realm().start()) {
      assertThat(realm.call("eval", "'a'.split({ [Symbol.split]: (subject) => typeof subject })"))
          .isEqualTo("string");
      assertThat(failureOf(() -> realm.call("eval", "String.prototype.split.call(null, '')")))
          .hasMessageStartingWith("TypeError");
    }
  }

  /** Each needs another kind of ICU's files. */
  @Test
  void everyPartOfTheLocaleDataWorks() throws ScriptException {
    String code =
        """
        const parts = (granularity, text) =>
          [...new Intl.Segmenter('en', { granularity }).segment(text)].map((part) => part.segment).join('|');
        [
          ['z', 'ä', 'a'].sort(new Intl.Collator('sv').compare),
          ['中', '啊', '从'].sort(new Intl.Collator('zh').compare),
          new Date(0).toLocaleDateString('de', { dateStyle: 'full', timeZone: 'America/Lima' }),
          new Intl.NumberFormat('ja', { style: 'currency', currency: 'JPY' }).format(1234),
          new Intl.NumberFormat('en', { style: 'unit', unit: 'liter', unitDisplay: 'long' }).format(2),
          new Intl.PluralRules('pl').select(3),
          new Intl.DisplayNames('fr', { type: 'region' }).of('DE'),
          'ﬁ'.normalize('NFKC'),
          /^\\p{Emoji_Presentation}\\p{Script=Greek}$/u.test('👍λ'),
          parts('grapheme', '🇩🇪a'),
          parts('word', 'ภาษาไทย 我们是学生'),
          parts('sentence', 'One. Two.'),
        ].join('\\n')
        """;
    try (Realm realm = engine.realm().start()) {
      assertThat(realm.call("eval", code).lines())
          .containsExactly(
              "a,z,ä",
              "啊,从,中",
              "Mittwoch, 31. Dezember 1969",
              "￥1,234",
              "2 liters",
              "few",
              "Allemagne",
              "fi",
              "true",
              "🇩🇪|a",
              "ภาษา|ไทย| |我们|是|学生",
              "One. |Two.");
    }
  }

  private static void assertThrown(ThrowingCallable work, String message, String place) {
    ScriptException failure = failureOf(work);
    assertThat(failure.kind()).isEqualTo(Kind.THROWN);
    assertThat(failure).hasMessageStartingWith(message);
    assertThat(failure.scriptStack()).contains(place);
  }

  private static ScriptException failureOf(ThrowingCallable work) {
    ScriptException failure = catchThrowableOfType(ScriptException.class, work);
    assertThat(failure).as("the failure").isNotNull();
    return failure;
  }
}
