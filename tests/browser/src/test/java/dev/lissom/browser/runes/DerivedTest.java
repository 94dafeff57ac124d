package dev.lissom.browser.runes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lissom.browser.harness.App;
import dev.lissom.browser.harness.InBothModes;
import dev.lissom.browser.harness.Mode;
import dev.lissom.browser.harness.Tab;
import java.util.Map;

class DerivedTest {
  @InBothModes
  void computesFromFunctionsAndPreviousResults(Mode mode) {
    App app =
        App.of(
                """
                <script>
                  import { Tally, shared } from './tally.svelte.js';
                  let n = $prop();
                  let { twice } = $derived.call(() => ({ twice: n * 2 }));
                  let sum = $derived.fn((previous) => previous + n, 10);
                  let trail = $derived.fn((previous) => `${previous}>${n}`);
                  const tally = new Tally(() => n);
                </script>
                <p>{twice} {sum} {sum} {trail} {tally.peak} {tally.low} {tally.next} {shared()} {shared()}</p>
                {#if true}
                  {const steps = $derived.fn((previous) => [...previous, n], [])}
                  <i>{steps}</i>
                {/if}
                """)
            .with(
                "tally.svelte.js",
                """
                const once = $derived.fn((previous) => previous + 1, 0);
                export const shared = () => once;
                export class Tally {
                  peak = $derived.fn((previous) => Math.max(previous, this.read()), 0);
                  #next = $derived.call(() => this.read() + 1);
                  constructor(read) {
                    this.read = read;
                    this.low = $derived.fn((previous) => Math.min(previous, read()), Infinity);
                  }
                  get next() { return this.#next; }
                }
                """)
            .props(Map.of("n", 2));

    assertThat(app.render(mode).html()).isEqualTo("<p>4 12 12 undefined>2 2 2 3 1 1</p> <i>2</i>");
    try (Tab tab = app.hydrate(mode)) {
      tab.setProps(Map.of("n", 5));
      tab.setProps(Map.of("n", 3));
      tab.expectText("p", "6 20 20 undefined>2>5>3 5 2 4 1 1");
      tab.expectText("i", "2,5,3");
    }
  }

  @InBothModes
  void equalKeepsTheValueAndStopsDependants(Mode mode) {
    App app =
        App.of(
                """
                <script>
                  let n = $prop();
                  let slack = $prop();
                  function equal(previous, next) {
                    console.log(`equal ${previous.n} ${next.n}`);
                    return Math.abs(previous.n - next.n) <= slack;
                  }
                  let near = $derived({ n }, { equal });
                  let odd = $derived.by(() => [n % 2, n], { equal(a, b) { return a[0] === b[0]; } });
                  class Box {
                    sign = $derived([n], { equal: (a, b) => this.same(a, b) });
                    same = (a, b) => Math.sign(a[0]) === Math.sign(b[0]);
                  }
                  const box = new Box();
                  $effect(() => console.log(`near ${near.n}`));
                  $effect(() => console.log(`odd ${odd[1]}`));
                </script>
                <p>{near.n} {odd[1]} {box.sign}</p>
                """)
            .props(Map.of("n", 1, "slack", 2));

    try (Tab tab = app.hydrate(mode)) {
      assertThat(tab.takeLogs()).containsExactly("near 1", "odd 1");

      tab.setProps(Map.of("n", 3));
      assertThat(tab.takeLogs()).containsExactly("equal 1 3");
      tab.expectText("p", "1 1 1");

      tab.setProps(Map.of("slack", 0));
      assertThat(tab.takeLogs()).isEmpty();

      tab.setProps(Map.of("n", -2));
      assertThat(tab.takeLogs()).containsExactly("equal 1 -2", "near -2", "odd -2");
      tab.expectText("p", "-2 -2 -2");
    }
  }

  @InBothModes
  void helpersNeitherCaptureNorMeetTheUsersNames(Mode mode) {
    App app =
        App.of(
                """
                <script module>
                  const Promise = 'P', Set = 'S', derivedFn = 'f';
                </script>
                <script>
                  let n = $prop();
                  let seen = $state('');
                  const make = ($$_derivedFn) => {
                    const value = $derived.fn(() => $$_derivedFn + n);
                    return () => value;
                  };
                  const read = make(derivedFn);
                  $effect.async(async () => { await 0; seen = Promise + Set + n; });
                </script>
                <p>{read()} {seen}</p>
                """)
            .props(Map.of("n", 1));

    try (Tab tab = app.hydrate(mode)) {
      tab.setProps(Map.of("n", 2));
      tab.expectText("p", "f2 PS2");
    }
  }
}
