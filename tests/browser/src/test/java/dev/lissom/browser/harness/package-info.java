/**
 * Runs compiled components for tests; start at {@link dev.lissom.browser.harness.App}. One browser,
 * one Node process and one web server serve every test, so use them from one thread.
 */
package dev.lissom.browser.harness;
