//lissom-server-bundle {"version":1,"components":{"+layout":"pages/+layout.svelte","Server":"pages/Server.svelte","products/List":"pages/products/List.svelte"}}
"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var __async = (__this, __arguments, generator) => {
  return new Promise((resolve, reject) => {
    var fulfilled = (value) => {
      try {
        step(generator.next(value));
      } catch (e) {
        reject(e);
      }
    };
    var rejected = (value) => {
      try {
        step(generator.throw(value));
      } catch (e) {
        reject(e);
      }
    };
    var step = (x) => x.done ? resolve(x.value) : Promise.resolve(x.value).then(fulfilled, rejected);
    step((generator = generator.apply(__this, __arguments)).next());
  });
};

// <define:import.meta.env>
var init_define_import_meta_env = __esm({
  "<define:import.meta.env>"() {
  }
});

// node_modules/svelte/src/constants.js
var EACH_INDEX_REACTIVE, EACH_IS_CONTROLLED, EACH_IS_ANIMATED, EACH_ITEM_IMMUTABLE, PROPS_IS_RUNES, PROPS_IS_UPDATED, PROPS_IS_BINDABLE, PROPS_IS_LAZY_INITIAL, TRANSITION_OUT, TRANSITION_GLOBAL, TEMPLATE_USE_SVG, TEMPLATE_USE_MATHML, HYDRATION_START, HYDRATION_START_ELSE, HYDRATION_START_FAILED, HYDRATION_END, ELEMENT_IS_NAMESPACED, ELEMENT_PRESERVE_ATTRIBUTE_CASE, ELEMENT_IS_INPUT;
var init_constants = __esm({
  "node_modules/svelte/src/constants.js"() {
    init_define_import_meta_env();
    EACH_INDEX_REACTIVE = 1 << 1;
    EACH_IS_CONTROLLED = 1 << 2;
    EACH_IS_ANIMATED = 1 << 3;
    EACH_ITEM_IMMUTABLE = 1 << 4;
    PROPS_IS_RUNES = 1 << 1;
    PROPS_IS_UPDATED = 1 << 2;
    PROPS_IS_BINDABLE = 1 << 3;
    PROPS_IS_LAZY_INITIAL = 1 << 4;
    TRANSITION_OUT = 1 << 1;
    TRANSITION_GLOBAL = 1 << 2;
    TEMPLATE_USE_SVG = 1 << 2;
    TEMPLATE_USE_MATHML = 1 << 3;
    HYDRATION_START = "[";
    HYDRATION_START_ELSE = "[!";
    HYDRATION_START_FAILED = "[?";
    HYDRATION_END = "]";
    ELEMENT_IS_NAMESPACED = 1;
    ELEMENT_PRESERVE_ATTRIBUTE_CASE = 1 << 1;
    ELEMENT_IS_INPUT = 1 << 2;
  }
});

// node_modules/svelte/src/escaping.js
function escape_html(value, is_attr) {
  const str = String(value ?? "");
  const pattern = is_attr ? ATTR_REGEX : CONTENT_REGEX;
  pattern.lastIndex = 0;
  let escaped2 = "";
  let last = 0;
  while (pattern.test(str)) {
    const i = pattern.lastIndex - 1;
    const ch = str[i];
    escaped2 += str.substring(last, i) + (ch === "&" ? "&amp;" : ch === '"' ? "&quot;" : "&lt;");
    last = i + 1;
  }
  return escaped2 + str.substring(last);
}
var ATTR_REGEX, CONTENT_REGEX;
var init_escaping = __esm({
  "node_modules/svelte/src/escaping.js"() {
    init_define_import_meta_env();
    ATTR_REGEX = /[&"<]/g;
    CONTENT_REGEX = /[&<]/g;
  }
});

// node_modules/clsx/dist/clsx.mjs
function r(e) {
  var t, f, n = "";
  if ("string" == typeof e || "number" == typeof e) n += e;
  else if ("object" == typeof e) if (Array.isArray(e)) {
    var o = e.length;
    for (t = 0; t < o; t++) e[t] && (f = r(e[t])) && (n && (n += " "), n += f);
  } else for (f in e) e[f] && (n && (n += " "), n += f);
  return n;
}
function clsx() {
  for (var e, t, f = 0, n = "", o = arguments.length; f < o; f++) (e = arguments[f]) && (t = r(e)) && (n && (n += " "), n += t);
  return n;
}
var init_clsx = __esm({
  "node_modules/clsx/dist/clsx.mjs"() {
    init_define_import_meta_env();
  }
});

// node_modules/svelte/src/internal/shared/utils.js
function push_array(array, items) {
  for (var i = 0; i < items.length; i++) {
    array.push(items[i]);
  }
}
function deferred() {
  var resolve;
  var reject;
  var promise = new Promise((res, rej) => {
    resolve = res;
    reject = rej;
  });
  return { promise, resolve, reject };
}
var is_array, index_of, includes, object_prototype, array_prototype, has_own_property, noop;
var init_utils = __esm({
  "node_modules/svelte/src/internal/shared/utils.js"() {
    init_define_import_meta_env();
    is_array = Array.isArray;
    index_of = Array.prototype.indexOf;
    includes = Array.prototype.includes;
    object_prototype = Object.prototype;
    array_prototype = Array.prototype;
    has_own_property = Object.prototype.hasOwnProperty;
    noop = () => {
    };
  }
});

// node_modules/svelte/src/internal/shared/attributes.js
function attr(name, value, is_boolean = false) {
  if (name === "hidden" && value !== "until-found") {
    is_boolean = true;
  }
  if (value == null || is_boolean && !value && value !== "") return "";
  const normalized = has_own_property.call(replacements, name) && replacements[name].get(value) || value;
  const assignment = is_boolean ? `=""` : `="${escape_html(normalized, true)}"`;
  return ` ${name}${assignment}`;
}
function clsx2(value) {
  if (typeof value === "object") {
    return clsx(value);
  } else {
    return value ?? "";
  }
}
function to_class(value, hash, directives) {
  var classname = value == null ? "" : "" + value;
  if (hash) {
    classname = classname ? classname + " " + hash : hash;
  }
  if (directives) {
    for (var key of Object.keys(directives)) {
      if (directives[key]) {
        classname = classname ? classname + " " + key : key;
      } else if (classname.length) {
        var len = key.length;
        var a = 0;
        while ((a = classname.indexOf(key, a)) >= 0) {
          var b = a + len;
          if ((a === 0 || whitespace.includes(classname[a - 1])) && (b === classname.length || whitespace.includes(classname[b]))) {
            classname = (a === 0 ? "" : classname.substring(0, a)) + classname.substring(b + 1);
          } else {
            a = b;
          }
        }
      }
    }
  }
  return classname === "" ? null : classname;
}
function append_styles(styles, important = false) {
  var separator = important ? " !important;" : ";";
  var css = "";
  for (var key of Object.keys(styles)) {
    var value = styles[key];
    if (value != null && value !== "") {
      css += " " + key + ": " + value + separator;
    }
  }
  return css;
}
function to_css_name(name) {
  if (name[0] !== "-" || name[1] !== "-") {
    return name.toLowerCase();
  }
  return name;
}
function to_style(value, styles) {
  if (styles) {
    var new_style = "";
    var normal_styles;
    var important_styles;
    if (Array.isArray(styles)) {
      normal_styles = styles[0];
      important_styles = styles[1];
    } else {
      normal_styles = styles;
    }
    if (value) {
      value = String(value).replaceAll(/\/\*.*?\*\//g, "").trim();
      var in_str = false;
      var in_apo = 0;
      var in_comment = false;
      var reserved_names2 = [];
      if (normal_styles) {
        reserved_names2.push(...Object.keys(normal_styles).map(to_css_name));
      }
      if (important_styles) {
        reserved_names2.push(...Object.keys(important_styles).map(to_css_name));
      }
      var start_index = 0;
      var name_index = -1;
      const len = value.length;
      for (var i = 0; i < len; i++) {
        var c = value[i];
        if (in_comment) {
          if (c === "/" && value[i - 1] === "*") {
            in_comment = false;
          }
        } else if (in_str) {
          if (in_str === c) {
            in_str = false;
          }
        } else if (c === "/" && value[i + 1] === "*") {
          in_comment = true;
        } else if (c === '"' || c === "'") {
          in_str = c;
        } else if (c === "(") {
          in_apo++;
        } else if (c === ")") {
          in_apo--;
        }
        if (!in_comment && in_str === false && in_apo === 0) {
          if (c === ":" && name_index === -1) {
            name_index = i;
          } else if (c === ";" || i === len - 1) {
            if (name_index !== -1) {
              var name = to_css_name(value.substring(start_index, name_index).trim());
              if (!reserved_names2.includes(name)) {
                if (c !== ";") {
                  i++;
                }
                var property = value.substring(start_index, i).trim();
                new_style += " " + property + ";";
              }
            }
            start_index = i + 1;
            name_index = -1;
          }
        }
      }
    }
    if (normal_styles) {
      new_style += append_styles(normal_styles);
    }
    if (important_styles) {
      new_style += append_styles(important_styles, true);
    }
    new_style = new_style.trim();
    return new_style === "" ? null : new_style;
  }
  return value == null ? null : String(value);
}
var replacements, whitespace;
var init_attributes = __esm({
  "node_modules/svelte/src/internal/shared/attributes.js"() {
    init_define_import_meta_env();
    init_escaping();
    init_clsx();
    init_utils();
    replacements = {
      translate: /* @__PURE__ */ new Map([
        [true, "yes"],
        [false, "no"]
      ])
    };
    whitespace = [..." 	\n\r\f\xA0\v\uFEFF"];
  }
});

// node_modules/esm-env/false.js
var false_default;
var init_false = __esm({
  "node_modules/esm-env/false.js"() {
    init_define_import_meta_env();
    false_default = false;
  }
});

// node_modules/esm-env/index.js
var init_esm_env = __esm({
  "node_modules/esm-env/index.js"() {
    init_define_import_meta_env();
    init_false();
    init_false();
    init_false();
  }
});

// node_modules/svelte/src/internal/client/constants.js
var DERIVED, EFFECT, RENDER_EFFECT, MANAGED_EFFECT, BLOCK_EFFECT, BRANCH_EFFECT, ROOT_EFFECT, BOUNDARY_EFFECT, PAUSED, CONNECTED, CLEAN, DIRTY, MAYBE_DIRTY, INERT, DESTROYED, REACTION_RAN, DESTROYING, EFFECT_TRANSPARENT, EAGER_EFFECT, HEAD_EFFECT, EFFECT_PRESERVED, EFFECT_OFFSCREEN, EFFECT_POST_COMMIT, REACTION_IS_UPDATING, ASYNC, ERROR_VALUE, HAS_ABORT_CONTROLLER, ASSIGNED, STALE_REACTION, IS_XHTML;
var init_constants2 = __esm({
  "node_modules/svelte/src/internal/client/constants.js"() {
    init_define_import_meta_env();
    DERIVED = 1 << 1;
    EFFECT = 1 << 2;
    RENDER_EFFECT = 1 << 3;
    MANAGED_EFFECT = 1 << 24;
    BLOCK_EFFECT = 1 << 4;
    BRANCH_EFFECT = 1 << 5;
    ROOT_EFFECT = 1 << 6;
    BOUNDARY_EFFECT = 1 << 7;
    PAUSED = 1 << 8;
    CONNECTED = 1 << 9;
    CLEAN = 1 << 10;
    DIRTY = 1 << 11;
    MAYBE_DIRTY = 1 << 12;
    INERT = 1 << 13;
    DESTROYED = 1 << 14;
    REACTION_RAN = 1 << 15;
    DESTROYING = 1 << 25;
    EFFECT_TRANSPARENT = 1 << 16;
    EAGER_EFFECT = 1 << 17;
    HEAD_EFFECT = 1 << 18;
    EFFECT_PRESERVED = 1 << 19;
    EFFECT_OFFSCREEN = 1 << 25;
    EFFECT_POST_COMMIT = 1 << 20;
    REACTION_IS_UPDATING = 1 << 21;
    ASYNC = 1 << 22;
    ERROR_VALUE = 1 << 23;
    HAS_ABORT_CONTROLLER = 1 << 27;
    ASSIGNED = 1 << 26;
    STALE_REACTION = new class StaleReactionError extends Error {
      name = "StaleReactionError";
      message = "The reaction that called `getAbortSignal()` was re-run or destroyed";
    }();
    IS_XHTML = // We gotta write it like this because after downleveling the pure comment may end up in the wrong location
    !!globalThis.document?.contentType && /* @__PURE__ */ globalThis.document.contentType.includes("xml");
  }
});

// node_modules/svelte/src/internal/shared/errors.js
function lifecycle_outside_component(name) {
  if (false) {
    const error = new Error(`lifecycle_outside_component
\`${name}(...)\` can only be used during component initialisation
https://svelte.dev/e/lifecycle_outside_component`);
    error.name = "Svelte error";
    throw error;
  } else {
    throw new Error(`https://svelte.dev/e/lifecycle_outside_component`);
  }
}
var init_errors = __esm({
  "node_modules/svelte/src/internal/shared/errors.js"() {
    init_define_import_meta_env();
    init_esm_env();
  }
});

// node_modules/svelte/src/internal/flags/index.js
var async_mode_flag;
var init_flags = __esm({
  "node_modules/svelte/src/internal/flags/index.js"() {
    init_define_import_meta_env();
    async_mode_flag = false;
  }
});

// node_modules/svelte/src/internal/shared/context.js
function get_parent_context(context2) {
  let parent = context2.p;
  while (parent !== null && parent.c === null) {
    parent = parent.p;
  }
  return parent?.c ?? null;
}
function get_or_init_context_map(context2, name) {
  if (context2 === null) {
    lifecycle_outside_component(name);
  }
  return context2.c ??= new Map(get_parent_context(context2) || void 0);
}
var init_context = __esm({
  "node_modules/svelte/src/internal/shared/context.js"() {
    init_define_import_meta_env();
    init_errors();
  }
});

// node_modules/svelte/src/internal/server/hydration.js
var BLOCK_OPEN, BLOCK_OPEN_ELSE, BLOCK_CLOSE, EMPTY_COMMENT;
var init_hydration = __esm({
  "node_modules/svelte/src/internal/server/hydration.js"() {
    init_define_import_meta_env();
    init_constants();
    BLOCK_OPEN = `<!--${HYDRATION_START}-->`;
    BLOCK_OPEN_ELSE = `<!--${HYDRATION_START_ELSE}-->`;
    BLOCK_CLOSE = `<!--${HYDRATION_END}-->`;
    EMPTY_COMMENT = `<!---->`;
  }
});

// node_modules/svelte/src/utils.js
function is_boolean_attribute(name) {
  return DOM_BOOLEAN_ATTRIBUTES.includes(name);
}
var DOM_BOOLEAN_ATTRIBUTES, DOM_PROPERTIES, STATE_CREATION_RUNES, RUNES;
var init_utils2 = __esm({
  "node_modules/svelte/src/utils.js"() {
    init_define_import_meta_env();
    DOM_BOOLEAN_ATTRIBUTES = [
      "allowfullscreen",
      "async",
      "autofocus",
      "autoplay",
      "checked",
      "controls",
      "default",
      "disabled",
      "formnovalidate",
      "indeterminate",
      "inert",
      "ismap",
      "loop",
      "multiple",
      "muted",
      "nomodule",
      "novalidate",
      "open",
      "playsinline",
      "readonly",
      "required",
      "reversed",
      "seamless",
      "selected",
      "webkitdirectory",
      "defer",
      "disablepictureinpicture",
      "disableremoteplayback"
    ];
    DOM_PROPERTIES = [
      ...DOM_BOOLEAN_ATTRIBUTES,
      "formNoValidate",
      "isMap",
      "noModule",
      "playsInline",
      "readOnly",
      "value",
      "volume",
      "defaultValue",
      "defaultChecked",
      "srcObject",
      "noValidate",
      "allowFullscreen",
      "disablePictureInPicture",
      "disableRemotePlayback"
    ];
    STATE_CREATION_RUNES = /** @type {const} */
    [
      "$state",
      "$state.raw",
      "$derived",
      "$derived.by"
    ];
    RUNES = /** @type {const} */
    [
      ...STATE_CREATION_RUNES,
      "$state.eager",
      "$state.snapshot",
      "$props",
      "$props.id",
      "$bindable",
      "$effect",
      "$effect.pre",
      "$effect.tracking",
      "$effect.root",
      "$effect.pending",
      "$inspect",
      "$inspect().with",
      "$inspect.trace",
      "$host"
    ];
  }
});

// node_modules/svelte/src/internal/server/errors.js
function async_local_storage_unavailable() {
  const error = new Error(`async_local_storage_unavailable
The node API \`AsyncLocalStorage\` is not available, but is required to use async server rendering.
https://svelte.dev/e/async_local_storage_unavailable`);
  error.name = "Svelte error";
  throw error;
}
function await_invalid() {
  const error = new Error(`await_invalid
Encountered asynchronous work while rendering synchronously.
https://svelte.dev/e/await_invalid`);
  error.name = "Svelte error";
  throw error;
}
function html_deprecated() {
  const error = new Error(`html_deprecated
The \`html\` property of server render results has been deprecated. Use \`body\` instead.
https://svelte.dev/e/html_deprecated`);
  error.name = "Svelte error";
  throw error;
}
function invalid_csp() {
  const error = new Error(`invalid_csp
\`csp.nonce\` was set while \`csp.hash\` was \`true\`. These options cannot be used simultaneously.
https://svelte.dev/e/invalid_csp`);
  error.name = "Svelte error";
  throw error;
}
function invalid_id_prefix() {
  const error = new Error(`invalid_id_prefix
The \`idPrefix\` option cannot include \`--\`.
https://svelte.dev/e/invalid_id_prefix`);
  error.name = "Svelte error";
  throw error;
}
function server_context_required() {
  const error = new Error(`server_context_required
Could not resolve \`render\` context.
https://svelte.dev/e/server_context_required`);
  error.name = "Svelte error";
  throw error;
}
var init_errors2 = __esm({
  "node_modules/svelte/src/internal/server/errors.js"() {
    init_define_import_meta_env();
    init_errors();
  }
});

// node_modules/svelte/src/internal/server/context.js
function set_ssr_context(v) {
  ssr_context = v;
}
function with_ssr_context(context2, fn) {
  var previous_context = ssr_context;
  var previous_restored = restored;
  ssr_context = context2;
  restored = false;
  try {
    return fn();
  } finally {
    ssr_context = previous_context;
    restored = previous_restored;
  }
}
function getContext(key) {
  const context_map = get_or_init_context_map(ssr_context, "getContext");
  const result = (
    /** @type {T} */
    context_map.get(key)
  );
  return result;
}
function push(fn) {
  ssr_context = { p: ssr_context, c: null, r: null, i: false };
  if (false) {
    ssr_context.function = fn;
    ssr_context.element = ssr_context.p?.element;
  }
}
function pop() {
  ssr_context = /** @type {SSRContext} */
  ssr_context.p;
}
var ssr_context, restored;
var init_context2 = __esm({
  "node_modules/svelte/src/internal/server/context.js"() {
    init_define_import_meta_env();
    init_esm_env();
    init_context();
    ssr_context = null;
    restored = false;
  }
});

// node_modules/svelte/src/internal/server/warnings.js
function unresolved_hydratable(key, stack) {
  if (false) {
    console.warn(
      `%c[svelte] unresolved_hydratable
%cA \`hydratable\` value with key \`${key}\` was created, but at least part of it was not used during the render.

The \`hydratable\` was initialized in:
${stack}
https://svelte.dev/e/unresolved_hydratable`,
      bold,
      normal
    );
  } else {
    console.warn(`https://svelte.dev/e/unresolved_hydratable`);
  }
}
var init_warnings = __esm({
  "node_modules/svelte/src/internal/server/warnings.js"() {
    init_define_import_meta_env();
    init_esm_env();
  }
});

// node_modules/svelte/src/internal/server/render-context.js
function get_render_context() {
  const store = context ?? als?.getStore();
  if (!store) {
    server_context_required();
  }
  return store;
}
function with_render_context(fn) {
  return __async(this, null, function* () {
    context = {
      hydratable: {
        lookup: /* @__PURE__ */ new Map(),
        comparisons: [],
        unresolved_promises: /* @__PURE__ */ new Map()
      }
    };
    if (in_webcontainer()) {
      const { promise, resolve } = deferred();
      const previous_render = current_render;
      current_render = promise;
      yield previous_render;
      return fn().finally(resolve);
    }
    try {
      if (als === null) {
        async_local_storage_unavailable();
      }
      return als.run(context, fn);
    } finally {
      context = null;
    }
  });
}
function init_render_context2() {
  als_import ??= Promise.resolve().then(() => __toESM(require("node:async_hooks"), 1)).then((hooks) => {
    als = new hooks.AsyncLocalStorage();
  }).then(noop, noop);
  return als_import;
}
function in_webcontainer() {
  return !!globalThis.process?.versions?.webcontainer;
}
var current_render, context, als, als_import;
var init_render_context = __esm({
  "node_modules/svelte/src/internal/server/render-context.js"() {
    init_define_import_meta_env();
    init_utils();
    init_errors2();
    current_render = null;
    context = null;
    als = null;
    als_import = null;
  }
});

// node_modules/svelte/src/internal/server/crypto.js
function sha256(data) {
  return __async(this, null, function* () {
    text_encoder ??= new TextEncoder();
    crypto ??= globalThis.crypto?.subtle?.digest ? globalThis.crypto : (
      // @ts-ignore - we don't install node types in the prod build
      // don't use import('node:crypto') directly because static analysers will think we rely on node when we don't
      (yield obfuscated_import("node:crypto")).webcrypto
    );
    const hash_buffer = yield crypto.subtle.digest("SHA-256", text_encoder.encode(data));
    return base64_encode(hash_buffer);
  });
}
function base64_encode(bytes) {
  if (!false_default && globalThis.Buffer) {
    return globalThis.Buffer.from(bytes).toString("base64");
  }
  let binary = "";
  for (let i = 0; i < bytes.length; i++) {
    binary += String.fromCharCode(bytes[i]);
  }
  return btoa(binary);
}
var text_encoder, crypto, obfuscated_import;
var init_crypto = __esm({
  "node_modules/svelte/src/internal/server/crypto.js"() {
    init_define_import_meta_env();
    init_esm_env();
    obfuscated_import = (module_name) => Promise.resolve().then(() => (
      /* @vite-ignore */
      __toESM(require(module_name))
    ));
  }
});

// node_modules/devalue/src/javascript-source.js
function js(strings, ...values) {
  if (!Array.isArray(strings) || !Array.isArray(strings.raw)) {
    throw new TypeError(
      "`js` must be used as a tagged template, but was called as a regular function"
    );
  }
  return { [SOURCE]: new JavaScriptSource(strings, values) };
}
var SOURCE, JavaScriptSource;
var init_javascript_source = __esm({
  "node_modules/devalue/src/javascript-source.js"() {
    init_define_import_meta_env();
    SOURCE = /* @__PURE__ */ Symbol("JavaScriptSource");
    JavaScriptSource = class _JavaScriptSource {
      /**
       * @param {TemplateStringsArray} strings
       * @param {unknown[]} values
       */
      constructor(strings, values) {
        this.strings = strings;
        this.values = values;
      }
      /**
       * @param {(value: unknown) => string} fn
       */
      render(fn) {
        const { strings, values } = this;
        let result = strings[0];
        for (let i = 0; i < values.length; i++) {
          const value = values[i];
          result += _JavaScriptSource.is_fragment(value) ? _JavaScriptSource.from(value).render(fn) : fn(value);
          result += strings[i + 1];
        }
        return result;
      }
      /**
       * @param {(value: unknown) => void} fn
       * @param {Set<string>} reserved
       * @param {Set<readonly string[]>} templates
       */
      visit(fn, reserved, templates) {
        const { strings, values } = this;
        if (!templates.has(strings)) {
          templates.add(strings);
          for (const string of strings) {
            const decoded = string.replace(
              /\\u(?:([\da-f]{4})|\{([\da-f]+)\})/gi,
              (escape, hex, code_point) => {
                const code = parseInt(hex || code_point, 16);
                return code < 128 ? String.fromCharCode(code) : escape;
              }
            );
            for (const name of decoded.match(/[a-zA-Z_$][\w$]*/g) || []) reserved.add(name);
          }
        }
        for (const value of values) {
          if (_JavaScriptSource.is_fragment(value)) {
            _JavaScriptSource.from(value).visit(fn, reserved, templates);
          } else {
            fn(value);
          }
        }
      }
      /**
       * @param {unknown} value
       * @returns {value is JavaScriptFragment}
       */
      static is_fragment(value) {
        return typeof value === "object" && value !== null && SOURCE in value;
      }
      /**
       * @param {JavaScriptFragment} fragment
       * @returns {JavaScriptSource}
       */
      static from(fragment) {
        if (!_JavaScriptSource.is_fragment(fragment)) {
          throw new TypeError("Invalid JavaScript fragment");
        }
        return fragment[SOURCE];
      }
    };
  }
});

// node_modules/devalue/src/constants.js
var MAX_ARRAY_LEN, MAX_ARRAY_INDEX;
var init_constants3 = __esm({
  "node_modules/devalue/src/constants.js"() {
    init_define_import_meta_env();
    MAX_ARRAY_LEN = 2 ** 32 - 1;
    MAX_ARRAY_INDEX = MAX_ARRAY_LEN - 1;
  }
});

// node_modules/devalue/src/utils.js
function format_path(keys, format_map_key) {
  const path = [];
  for (let i = 0; i < keys.length; i += 1) {
    const segment = keys[i];
    if (segment === MAP_KEY) {
      path.push(`.get(${format_map_key(keys[++i])})`);
    } else if (typeof segment === "number") {
      path.push(`[${segment}]`);
    } else {
      path.push(stringify_key(segment));
    }
  }
  return path;
}
function is_primitive(thing) {
  return thing === null || typeof thing !== "object" && typeof thing !== "function";
}
function is_plain_object(thing) {
  const proto = Object.getPrototypeOf(thing);
  return proto === Object.prototype || proto === null || Object.getPrototypeOf(proto) === null || Object.getOwnPropertyNames(proto).sort().join("\0") === object_proto_names;
}
function get_type(thing) {
  return Object.prototype.toString.call(thing).slice(8, -1);
}
function is_buffer(thing) {
  return typeof Buffer !== "undefined" && Buffer.isBuffer(thing);
}
function stringify_sparse_array(length) {
  return `(function(a){a[${MAX_ARRAY_INDEX}]=0;delete a[${MAX_ARRAY_INDEX}];a.length=${length};return a}([]))`;
}
function get_name(index) {
  let name = "";
  do {
    name = name_chars[index % name_chars.length] + name;
    index = ~~(index / name_chars.length) - 1;
  } while (index >= 0);
  return reserved_names.test(name) ? `${name}0` : name;
}
function escape_raw(char) {
  return raw_escapes[char];
}
function stringify_string(str) {
  if (!needs_escape.test(str) && is_well_formed(str)) return `"${str}"`;
  return JSON.stringify(str).replace(json_leaves_raw, escape_raw);
}
function enumerable_symbols(object) {
  const symbols = Object.getOwnPropertySymbols(object);
  return symbols.length === 0 ? symbols : symbols.filter((symbol) => Object.getOwnPropertyDescriptor(object, symbol)?.enumerable);
}
function stringify_key(key) {
  return is_identifier.test(key) ? "." + key : "[" + JSON.stringify(key) + "]";
}
function is_valid_array_index(n) {
  if (!Number.isInteger(n)) return false;
  if (n < 0) return false;
  if (n > MAX_ARRAY_INDEX) return false;
  return true;
}
function is_valid_array_index_string(s) {
  if (s.length === 0) return false;
  if (s.length > 1 && s.charCodeAt(0) === 48) return false;
  for (let i = 0; i < s.length; i++) {
    const c = s.charCodeAt(i);
    if (c < 48 || c > 57) return false;
  }
  return is_valid_array_index(+s);
}
function array_index_cut(keys) {
  for (var i = keys.length - 1; i >= 0; i--) {
    if (is_valid_array_index_string(keys[i])) {
      break;
    }
  }
  return i + 1;
}
function valid_array_indices(array) {
  const keys = Object.keys(array);
  keys.length = array_index_cut(keys);
  return keys;
}
var name_chars, reserved_names, escaped, DevalueError, MAP_KEY, object_proto_names, needs_escape, surrogate, is_well_formed, json_leaves_raw, raw_escapes, is_identifier;
var init_utils3 = __esm({
  "node_modules/devalue/src/utils.js"() {
    init_define_import_meta_env();
    init_constants3();
    name_chars = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_$";
    reserved_names = /^(?:do|if|in|for|int|let|new|try|var|byte|case|char|else|enum|goto|long|this|void|with|await|break|catch|class|const|final|float|short|super|throw|while|yield|delete|double|export|import|native|return|switch|throws|typeof|boolean|default|extends|finally|package|private|abstract|continue|debugger|function|volatile|interface|protected|transient|implements|instanceof|synchronized)$/;
    escaped = {
      "<": "\\u003C",
      "\\": "\\\\",
      "\b": "\\b",
      "\f": "\\f",
      "\n": "\\n",
      "\r": "\\r",
      "	": "\\t",
      "\u2028": "\\u2028",
      "\u2029": "\\u2029"
    };
    DevalueError = class extends Error {
      /**
       * @param {string} message
       * @param {string[]} keys
       * @param {any} [value] - The value that failed to be serialized
       * @param {any} [root] - The root value being serialized
       */
      constructor(message, keys, value, root) {
        super(message);
        this.name = "DevalueError";
        this.path = keys.join("");
        this.value = value;
        this.root = root;
      }
    };
    MAP_KEY = /* @__PURE__ */ Symbol();
    object_proto_names = /* @__PURE__ */ Object.getOwnPropertyNames(Object.prototype).sort().join("\0");
    needs_escape = /["<\\\u0000-\u001f\u2028\u2029]/;
    surrogate = /[\ud800-\udfff]/;
    is_well_formed = typeof String.prototype.isWellFormed === "function" ? (str) => str.isWellFormed() : (str) => !surrogate.test(str);
    json_leaves_raw = /[<\u2028\u2029]/g;
    raw_escapes = { "<": "\\u003C", "\u2028": "\\u2028", "\u2029": "\\u2029" };
    is_identifier = /^[a-zA-Z_$][a-zA-Z_$0-9]*$/;
  }
});

// node_modules/devalue/src/uneval.js
function uneval(value, replacer) {
  const names = /* @__PURE__ */ new Map();
  const reserved = /* @__PURE__ */ new Set();
  const templates = /* @__PURE__ */ new Set();
  const seen = /* @__PURE__ */ new Set();
  const keys = [];
  const custom = /* @__PURE__ */ new Map();
  function error(message, thing) {
    const path = format_path(keys, (key) => is_primitive(key) ? stringify_primitive(key) : "...");
    throw new DevalueError(message, path, thing, value);
  }
  let primitive_counts;
  let primitives;
  function stringify_cached_primitive(thing) {
    if (typeof thing === "string" && thing.length >= MIN_STRING_LENGTH || typeof thing === "bigint") {
      primitives ??= /* @__PURE__ */ new Map();
      let literal = primitives.get(thing);
      if (literal === void 0) {
        literal = stringify_primitive(thing);
        primitives.set(thing, literal);
      }
      return literal;
    }
    return stringify_primitive(thing);
  }
  function walk(thing) {
    if (!is_primitive(thing)) {
      if (seen.has(thing)) {
        if (!names.has(thing)) names.set(thing, "");
        return;
      }
      seen.add(thing);
      if (replacer) {
        const fragment = replacer(thing, js);
        if (fragment) {
          const source = JavaScriptSource.from(fragment);
          custom.set(thing, source);
          source.visit(walk, reserved, templates);
          return;
        }
        if (fragment !== void 0 && fragment !== null && fragment !== false) {
          throw new TypeError("Invalid uneval replacer result");
        }
      }
      if (typeof thing === "function") {
        error(`Cannot stringify a function`, thing);
      }
      const type = get_type(thing);
      switch (type) {
        case "BigInt":
        case "String":
          walk(thing.valueOf());
          return;
        case "Number":
        case "Boolean":
        case "Date":
        case "RegExp":
        case "URL":
        case "URLSearchParams":
          return;
        case "Array":
          for (const i of valid_array_indices(thing)) {
            keys.push(+i);
            walk(thing[i]);
            keys.pop();
          }
          break;
        case "Set":
          for (const value2 of thing) walk(value2);
          break;
        case "Map":
          for (const [key, value2] of thing) {
            keys.push(MAP_KEY, key);
            walk(key);
            walk(value2);
            keys.pop();
            keys.pop();
          }
          break;
        case "Int8Array":
        case "Uint8Array":
        case "Uint8ClampedArray":
        case "Int16Array":
        case "Uint16Array":
        case "Float16Array":
        case "Int32Array":
        case "Uint32Array":
        case "Float32Array":
        case "Float64Array":
        case "BigInt64Array":
        case "BigUint64Array":
        case "DataView":
          if (!is_buffer(thing)) walk(thing.buffer);
          return;
        case "ArrayBuffer":
          return;
        case "Temporal.Duration":
        case "Temporal.Instant":
        case "Temporal.PlainDate":
        case "Temporal.PlainTime":
        case "Temporal.PlainDateTime":
        case "Temporal.PlainMonthDay":
        case "Temporal.PlainYearMonth":
        case "Temporal.ZonedDateTime":
          return;
        default:
          if (!is_plain_object(thing)) {
            error(`Cannot stringify arbitrary non-POJOs`, thing);
          }
          if (enumerable_symbols(thing).length > 0) {
            error(`Cannot stringify POJOs with symbolic keys`, thing);
          }
          for (const key of Object.keys(thing)) {
            if (key === "__proto__") {
              error(`Cannot stringify objects with __proto__ keys`, thing);
            }
            keys.push(key);
            walk(thing[key]);
            keys.pop();
          }
      }
    } else if (typeof thing === "symbol") {
      error(`Cannot stringify a Symbol primitive`, thing);
    } else if (typeof thing === "string" && thing.length >= MIN_STRING_LENGTH || typeof thing === "bigint") {
      primitive_counts ??= /* @__PURE__ */ new Map();
      primitive_counts.set(thing, (primitive_counts.get(thing) || 0) + 1);
    }
  }
  walk(value);
  let name_index = 0;
  function next_name() {
    let name;
    do {
      name = get_name(name_index++);
    } while (reserved.has(name));
    return name;
  }
  for (const thing of names.keys()) names.set(thing, next_name());
  if (primitive_counts) {
    for (const [thing, count] of primitive_counts) {
      if (count < 2) continue;
      const name = next_name();
      const length = stringify_cached_primitive(thing).length;
      if (length * count > length + (count + 1) * name.length + 40) names.set(thing, name);
    }
  }
  seen.clear();
  const inlining = custom.size > 0 ? /* @__PURE__ */ new Set() : null;
  const initializers = /* @__PURE__ */ new Map();
  const statements = [];
  function stringify(thing) {
    const name = names.get(thing);
    if (name) {
      if (!seen.has(thing)) {
        if (is_primitive(thing)) {
          seen.add(thing);
          statements.push(`let ${name}=${stringify_cached_primitive(thing)}`);
          return name;
        }
        const type = custom.has(thing) ? null : get_type(thing);
        switch (type) {
          case "Object":
            seen.add(thing);
            statements.push(
              `let ${name}=${Object.getPrototypeOf(thing) === null ? "Object.create(null)" : "{}"}`
            );
            Object.keys(thing).forEach((key) => {
              statements.push(`${name}${safe_prop(key)}=${stringify(thing[key])}`);
            });
            break;
          case "Array": {
            seen.add(thing);
            const indices = valid_array_indices(thing);
            const array = thing.length > 32 + 2 * indices.length ? stringify_sparse_array(thing.length) : `Array(${thing.length})`;
            statements.push(`let ${name}=${array}`);
            for (const i of indices) {
              statements.push(`${name}[${i}]=${stringify(thing[i])}`);
            }
            break;
          }
          case "Set":
          case "Map": {
            seen.add(thing);
            const entries = [];
            let initialized = false;
            let statement_index = -1;
            const initialize = () => {
              if (initialized) return;
              initialized = true;
              initializers.delete(thing);
              statements.push(
                `let ${name}=new ${type}${entries.length ? `([${entries.join(",")}])` : ""}`
              );
            };
            initializers.set(thing, initialize);
            for (const entry of thing) {
              const args = type === "Map" ? `${stringify(entry[0])},${stringify(entry[1])}` : stringify(entry);
              if (!initialized) {
                entries.push(type === "Map" ? `[${args}]` : args);
              } else {
                const call = `.${type === "Map" ? "set" : "add"}(${args})`;
                if (statement_index === statements.length - 1) {
                  statements[statement_index] += call;
                } else {
                  statement_index = statements.push(name + call) - 1;
                }
              }
            }
            initialize();
            break;
          }
          default:
            const str3 = actually_stringify(thing);
            if (!seen.has(thing)) statements.push(`let ${name}=${str3}`);
            seen.add(thing);
        }
      } else {
        initializers.get(thing)?.();
      }
      return name;
    }
    if (is_primitive(thing)) {
      return stringify_cached_primitive(thing);
    }
    if (inlining === null) return actually_stringify(thing);
    if (inlining.has(thing)) {
      names.set(thing, next_name());
      return stringify(thing);
    }
    inlining.add(thing);
    const str2 = actually_stringify(thing);
    inlining.delete(thing);
    return names.get(thing) || str2;
  }
  function actually_stringify(thing) {
    const source = custom.get(thing);
    if (source) {
      return source.render(stringify);
    }
    const type = get_type(thing);
    switch (type) {
      case "Number":
      case "String":
      case "Boolean":
      case "BigInt":
        return `Object(${stringify(thing.valueOf())})`;
      case "RegExp":
        const { source: source2, flags } = thing;
        return flags ? `new RegExp(${stringify_string(source2)},"${flags}")` : `new RegExp(${stringify_string(source2)})`;
      case "Date":
        return `new Date(${thing.getTime()})`;
      case "URL":
        return `new URL(${stringify_string(thing.toString())})`;
      case "URLSearchParams":
        return `new URLSearchParams(${stringify_string(thing.toString())})`;
      case "Array": {
        let has_holes = false;
        let result = "[";
        for (let i = 0; i < thing.length; i += 1) {
          if (i > 0) result += ",";
          if (Object.hasOwn(thing, i)) {
            result += stringify(thing[i]);
          } else if (!has_holes) {
            const populated_keys = valid_array_indices(
              /** @type {any[]} */
              thing
            );
            const population = populated_keys.length;
            const d = String(thing.length).length;
            const array = stringify_sparse_array(thing.length);
            const hole_cost = thing.length + 2;
            const sparse_cost = array.length + 18 + population * (d + 2);
            if (hole_cost > sparse_cost) {
              const entries = populated_keys.map((k) => `${k}:${stringify(thing[k])}`).join(",");
              return `Object.assign(${array},{${entries}})`;
            }
            has_holes = true;
          }
        }
        const tail = thing.length === 0 || Object.hasOwn(thing, thing.length - 1) ? "" : ",";
        return result + tail + "]";
      }
      case "Set":
        return `new Set([${Array.from(thing, stringify).join(",")}])`;
      case "Map": {
        const entries = Array.from(thing, ([k, v]) => `[${stringify(k)},${stringify(v)}]`);
        return `new Map([${entries.join(",")}])`;
      }
      case "Int8Array":
      case "Uint8Array":
      case "Uint8ClampedArray":
      case "Int16Array":
      case "Uint16Array":
      case "Float16Array":
      case "Int32Array":
      case "Uint32Array":
      case "Float32Array":
      case "Float64Array":
      case "BigInt64Array":
      case "BigUint64Array": {
        if (is_buffer(thing)) thing = new Uint8Array(thing);
        if (thing.buffer.byteLength % thing.BYTES_PER_ELEMENT !== 0) {
          return `new ${type}(${stringify(thing.buffer)},${thing.byteOffset},${thing.length})`;
        }
        let str2 = `new ${type}`;
        if (!names.has(thing.buffer)) {
          str2 += `([${stringify_typed_array_elements(type, thing.buffer)}])`;
        } else {
          str2 += `(${stringify(thing.buffer)})`;
        }
        if (thing.byteLength !== thing.buffer.byteLength) {
          const start = thing.byteOffset / thing.BYTES_PER_ELEMENT;
          const end = start + thing.length;
          str2 += `.subarray(${start},${end})`;
        }
        return str2;
      }
      case "DataView": {
        let str2 = `new DataView`;
        if (!names.has(thing.buffer)) {
          str2 += `(new Uint8Array([${new Uint8Array(thing.buffer)}]).buffer`;
        } else {
          str2 += `(${stringify(thing.buffer)}`;
        }
        if (thing.byteLength !== thing.buffer.byteLength) {
          str2 += `,${thing.byteOffset},${thing.byteLength}`;
        }
        return str2 + ")";
      }
      case "ArrayBuffer": {
        const ui8 = new Uint8Array(thing);
        return `new Uint8Array([${ui8.toString()}]).buffer`;
      }
      case "Temporal.Duration":
      case "Temporal.Instant":
      case "Temporal.PlainDate":
      case "Temporal.PlainTime":
      case "Temporal.PlainDateTime":
      case "Temporal.PlainMonthDay":
      case "Temporal.PlainYearMonth":
      case "Temporal.ZonedDateTime":
        return `${type}.from(${stringify_string(thing.toString())})`;
      default:
        const keys2 = Object.keys(thing);
        const obj = keys2.map((key) => `${safe_key(key)}:${stringify(thing[key])}`).join(",");
        const proto = Object.getPrototypeOf(thing);
        if (proto === null) {
          return keys2.length > 0 ? `{${obj},__proto__:null}` : `{__proto__:null}`;
        }
        return `{${obj}}`;
    }
  }
  const str = stringify(value);
  if (statements.length === 0) {
    return str;
  }
  return `(function(){${statements.join(";")};return ${str}}())`;
}
function stringify_typed_array_elements(type, buffer) {
  const array = new /** @type {any} */
  globalThis[type](buffer);
  if (type === "BigInt64Array" || type === "BigUint64Array") {
    return Array.from(array, (element) => `${element}n`).join(",");
  }
  if (array instanceof Float32Array || array instanceof Float64Array || typeof Float16Array !== "undefined" && array instanceof Float16Array) {
    return Array.from(array, (element) => Object.is(element, -0) ? "-0" : `${element}`).join(",");
  }
  return array.toString();
}
function escape_unsafe_char(c) {
  return escaped[c] || c;
}
function escape_unsafe_chars(str) {
  return str.replace(unsafe_chars, escape_unsafe_char);
}
function safe_key(key) {
  return /^[_$a-zA-Z][_$a-zA-Z0-9]*$/.test(key) ? key : escape_unsafe_chars(JSON.stringify(key));
}
function safe_prop(key) {
  return /^[_$a-zA-Z][_$a-zA-Z0-9]*$/.test(key) ? `.${key}` : `[${escape_unsafe_chars(JSON.stringify(key))}]`;
}
function stringify_primitive(thing) {
  const type = typeof thing;
  if (type === "string") return stringify_string(thing);
  if (thing === void 0) return "void 0";
  if (thing === 0 && 1 / thing < 0) return "-0";
  const str = String(thing);
  if (type === "number") return str.replace(/^(-)?0\./, "$1.");
  if (type === "bigint") return thing + "n";
  return str;
}
var unsafe_chars, MIN_STRING_LENGTH;
var init_uneval = __esm({
  "node_modules/devalue/src/uneval.js"() {
    init_define_import_meta_env();
    init_javascript_source();
    init_utils3();
    unsafe_chars = /[<\b\f\n\r\t\0\u2028\u2029]/g;
    MIN_STRING_LENGTH = 128;
  }
});

// node_modules/devalue/src/index.js
var init_src = __esm({
  "node_modules/devalue/src/index.js"() {
    init_define_import_meta_env();
    init_uneval();
  }
});

// node_modules/svelte/src/internal/server/renderer.js
var RenderResult, Renderer, SSRState;
var init_renderer = __esm({
  "node_modules/svelte/src/internal/server/renderer.js"() {
    init_define_import_meta_env();
    init_flags();
    init_constants2();
    init_context2();
    init_errors2();
    init_warnings();
    init_hydration();
    init_constants();
    init_server();
    init_render_context();
    init_crypto();
    init_src();
    init_utils();
    init_escaping();
    RenderResult = class {
      /** @type {() => AccumulatedContent} */
      #render;
      /** @type {() => Promise<AccumulatedContent & { hashes: { script: Sha256Source[] } }>} */
      #render_async;
      /** @type {AccumulatedContent | undefined} */
      #sync;
      /** @type {{ script: '' }} */
      #hashes = { script: "" };
      /** @type {Promise<AccumulatedContent & { hashes: { script: Sha256Source[] } }> | undefined} */
      #promise;
      /**
       * @param {() => AccumulatedContent} render
       * @param {() => Promise<AccumulatedContent & { hashes: { script: Sha256Source[] } }>} render_async
       */
      constructor(render3, render_async) {
        this.#render = render3;
        this.#render_async = render_async;
      }
      #get() {
        return this.#sync ??= this.#render();
      }
      get html() {
        return this.#get().body;
      }
      get head() {
        return this.#get().head;
      }
      get body() {
        return this.#get().body;
      }
      get hashes() {
        return this.#hashes;
      }
      /**
       * This is not type-safe, but honestly it's the best I can do right now, and it's a straightforward function.
       *
       * @template TResult1
       * @template [TResult2=never]
       * @param {(value: SyncRenderOutput) => TResult1} onfulfilled
       * @param {(reason: unknown) => TResult2} onrejected
       */
      then(onfulfilled, onrejected) {
        if (!async_mode_flag) {
          const result = this.#get();
          const user_result = onfulfilled({
            head: result.head,
            body: result.body,
            html: result.body,
            hashes: { script: [] }
          });
          return Promise.resolve(user_result);
        } else {
          this.#promise ??= this.#render_async().then((result) => {
            Object.defineProperty(result, "html", {
              // eslint-disable-next-line getter-return
              get: () => {
                html_deprecated();
              }
            });
            return result;
          });
          return this.#promise.then(
            (result) => onfulfilled(
              /** @type {SyncRenderOutput} */
              result
            ),
            onrejected
          );
        }
      }
    };
    Renderer = class _Renderer {
      /**
       * The contents of the renderer.
       * @type {RendererItem[]}
       */
      #out = [];
      /**
       * Any `onDestroy` callbacks registered during execution of this renderer.
       * @type {(() => void)[] | undefined}
       */
      #on_destroy = void 0;
      /**
       * Whether this renderer is a component body.
       * @type {boolean}
       */
      #is_component_body = false;
      /** @type {boolean} */
      #is_title = false;
      /**
       * If set, this renderer is an error boundary. When async collection
       * of the children fails, the failed snippet is rendered instead.
       * @type {{
       * 	failed: (renderer: Renderer, error: unknown, reset: () => void) => void;
       * 	transformError: (error: unknown) => unknown;
       * 	context: SSRContext | null;
       * } | null}
       */
      #boundary = null;
      /**
       * The type of string content that this renderer is accumulating.
       * @type {RendererType}
       */
      type;
      /** @type {Renderer | undefined} */
      #parent;
      /**
       * Asynchronous work associated with this renderer
       * @type {Promise<void> | undefined}
       */
      promise = void 0;
      /**
       * State which is associated with the content tree as a whole.
       * It will be re-exposed, uncopied, on all children.
       * @type {SSRState}
       * @readonly
       */
      global;
      /**
       * State that is local to the branch it is declared in.
       * It will be shallow-copied to all children.
       *
       * @type {{ select_value: any, multiple: boolean }}
       */
      local;
      /**
       * @param {SSRState} global
       * @param {Renderer | undefined} [parent]
       */
      constructor(global, parent) {
        this.#parent = parent;
        this.global = global;
        this.local = parent ? { ...parent.local } : { select_value: void 0, multiple: false };
        this.type = parent ? parent.type : "body";
      }
      /**
       * @param {(renderer: Renderer) => void} fn
       */
      head(fn) {
        const head = new _Renderer(this.global, this);
        head.type = "head";
        this.#out.push(head);
        head.child(fn);
      }
      /**
       * @param {Array<Promise<void>>} blockers
       * @param {(renderer: Renderer) => void} fn
       */
      async_block(blockers, fn) {
        this.#out.push(BLOCK_OPEN);
        this.async(blockers, fn);
        this.#out.push(BLOCK_CLOSE);
      }
      /**
       * @param {Array<Promise<void>>} blockers
       * @param {(renderer: Renderer) => void} fn
       */
      async(blockers, fn) {
        let callback = fn;
        if (blockers.length > 0) {
          const context2 = ssr_context;
          callback = (renderer) => {
            return Promise.all(blockers).then(() => with_ssr_context(context2, () => fn(renderer)));
          };
        }
        this.child(callback);
      }
      /**
       * @param {Array<() => void>} thunks
       */
      run(thunks) {
        const context2 = ssr_context;
        let promise = Promise.resolve(with_ssr_context(context2, thunks[0]));
        const promises = [promise];
        if (context2 !== null && (thunks.length > 1 || context2.r === this && this.#is_component_body)) {
          context2.i = true;
        }
        for (const fn of thunks.slice(1)) {
          promise = promise.then(() => with_ssr_context(context2, fn));
          promises.push(promise);
        }
        promise.catch(noop);
        this.promise = this.global.track(promise);
        return promises;
      }
      /**
       * @param {(renderer: Renderer) => MaybePromise<void>} fn
       */
      child_block(fn) {
        this.#out.push(BLOCK_OPEN);
        this.child(fn);
        this.#out.push(BLOCK_CLOSE);
      }
      /**
       * Create a child renderer. The child renderer inherits the state from the parent,
       * but has its own content.
       * @param {(renderer: Renderer) => MaybePromise<void>} fn
       */
      child(fn) {
        const child = new _Renderer(this.global, this);
        this.#out.push(child);
        const parent = ssr_context;
        const result = with_ssr_context(
          {
            ...ssr_context,
            p: parent,
            c: null,
            r: child,
            i: ssr_context?.i ?? false
          },
          () => fn(child)
        );
        if (result instanceof Promise) {
          result.catch(noop);
          if (child.global.mode === "sync") {
            await_invalid();
          }
          child.promise = child.global.track(result);
        }
        return child;
      }
      /**
       * Render children inside an error boundary. If the children throw and the API-level
       * `transformError` transform handles the error (doesn't re-throw), the `failed` snippet is
       * rendered instead. Otherwise the error propagates.
       *
       * @param {{ failed?: (renderer: Renderer, error: unknown, reset: () => void) => void }} props
       * @param {(renderer: Renderer) => MaybePromise<void>} children_fn
       */
      boundary(props, children_fn) {
        const child = new _Renderer(this.global, this);
        this.#out.push(child);
        const parent_context = ssr_context;
        if (props.failed) {
          child.#boundary = {
            failed: props.failed,
            transformError: this.global.transformError,
            context: parent_context
          };
        }
        try {
          const result = with_ssr_context(
            {
              ...ssr_context,
              p: parent_context,
              c: null,
              r: child,
              i: ssr_context?.i ?? false
            },
            () => children_fn(child)
          );
          if (result instanceof Promise) {
            if (child.global.mode === "sync") {
              await_invalid();
            }
            result.catch(noop);
            child.promise = child.global.track(result);
          }
        } catch (error) {
          const failed_snippet = props.failed;
          if (!failed_snippet) throw error;
          const result = with_ssr_context(parent_context, () => this.global.transformError(error));
          child.#out.length = 0;
          child.#boundary = null;
          if (result instanceof Promise) {
            if (this.global.mode === "sync") {
              await_invalid();
            }
            child.promise = child.global.track(
              /** @type {Promise<unknown>} */
              result.then((transformed) => {
                with_ssr_context(parent_context, () => {
                  child.#out.push(_Renderer.#serialize_failed_boundary(transformed));
                  failed_snippet(child, transformed, noop);
                  child.#out.push(BLOCK_CLOSE);
                });
              })
            );
            child.promise.catch(noop);
          } else {
            with_ssr_context(parent_context, () => {
              child.#out.push(_Renderer.#serialize_failed_boundary(result));
              failed_snippet(child, result, noop);
              child.#out.push(BLOCK_CLOSE);
            });
          }
        }
      }
      /**
       * Create a component renderer. The component renderer inherits the state from the parent,
       * but has its own content. It is treated as an ordering boundary for ondestroy callbacks.
       * @param {(renderer: Renderer) => MaybePromise<void>} fn
       * @param {Function} [component_fn]
       * @returns {void}
       */
      component(fn, component_fn) {
        push(component_fn);
        this.child((renderer) => {
          renderer.#is_component_body = true;
          return fn(renderer);
        });
        pop();
      }
      /**
       * @param {Record<string, any>} attrs
       * @param {(renderer: Renderer) => void} fn
       * @param {string | undefined} [css_hash]
       * @param {Record<string, boolean> | undefined} [classes]
       * @param {Record<string, string> | undefined} [styles]
       * @param {number | undefined} [flags]
       * @param {boolean | undefined} [is_rich]
       * @returns {void}
       */
      select(attrs, fn, css_hash, classes, styles, flags, is_rich) {
        const { value, defaultValue, ...select_attrs } = attrs;
        if (select_attrs.multiple === "") select_attrs.multiple = true;
        this.push(`<select${attributes(select_attrs, css_hash, classes, styles, flags)}>`);
        this.child((renderer) => {
          renderer.local.select_value = value === void 0 ? defaultValue : value;
          renderer.local.multiple = !!select_attrs.multiple;
          fn(renderer);
        });
        this.push(`${is_rich ? EMPTY_COMMENT : ""}</select>`);
      }
      /**
       * @param {Record<string, any>} attrs
       * @param {string | number | boolean | ((renderer: Renderer) => void)} body
       * @param {string | undefined} [css_hash]
       * @param {Record<string, boolean> | undefined} [classes]
       * @param {Record<string, string> | undefined} [styles]
       * @param {number | undefined} [flags]
       * @param {boolean | undefined} [is_rich]
       */
      option(attrs, body, css_hash, classes, styles, flags, is_rich) {
        this.#out.push(`<option${attributes(attrs, css_hash, classes, styles, flags)}`);
        const close = (renderer, value, { head, body: body2 }) => {
          if (has_own_property.call(attrs, "value")) {
            value = attrs.value;
          }
          var select_value = this.local.select_value;
          if (
            // Super edge-case, but theoretically someone could use arrays with non-multiple selects,
            // so we gotta check for the multiple attribute presence, too.
            this.local.multiple && is_array(select_value) ? select_value.includes(value) : value === select_value
          ) {
            renderer.#out.push(' selected=""');
          }
          renderer.#out.push(`>${body2}${is_rich ? EMPTY_COMMENT : ""}</option>`);
          if (head) {
            renderer.head((child) => child.push(head));
          }
        };
        if (typeof body === "function") {
          this.child((renderer) => {
            const r2 = new _Renderer(this.global, this);
            body(r2);
            if (this.global.mode === "async") {
              return r2.#collect_content_async().then((content) => {
                close(renderer, content.body.replaceAll("<!---->", ""), content);
              });
            } else {
              const content = r2.#collect_content();
              close(renderer, content.body.replaceAll("<!---->", ""), content);
            }
          });
        } else {
          close(this, body, { body: escape_html(body) });
        }
      }
      /**
       * @param {(renderer: Renderer) => void} fn
       */
      title(fn) {
        const title = new _Renderer(this.global, this);
        title.type = "head";
        title.#is_title = true;
        this.#out.push(title);
        title.child(fn);
      }
      /**
       * @param {string | (() => Promise<string>)} content
       */
      push(content) {
        if (typeof content === "function") {
          this.child((renderer) => __async(this, null, function* () {
            return renderer.push(yield content());
          }));
        } else {
          this.#out.push(content);
        }
      }
      /**
       * @param {() => void} fn
       */
      on_destroy(fn) {
        (this.#on_destroy ??= []).push(fn);
      }
      /**
       * @deprecated this is needed for legacy component bindings
       */
      copy() {
        const copy = new _Renderer(this.global, this.#parent);
        copy.type = this.type;
        copy.#is_title = this.#is_title;
        copy.#out = this.#out.map((item) => item instanceof _Renderer ? item.copy() : item);
        copy.promise = this.promise;
        return copy;
      }
      /**
       * @param {Renderer} other
       * @deprecated this is needed for legacy component bindings
       */
      subsume(other) {
        if (this.global.mode !== other.global.mode) {
          throw new Error(
            "invariant: A renderer cannot switch modes. If you're seeing this, there's a compiler bug. File an issue!"
          );
        }
        this.local = other.local;
        this.#out = other.#out.map((item, i) => {
          const current = this.#out[i];
          if (current instanceof _Renderer && item instanceof _Renderer) {
            current.subsume(item);
            return current;
          }
          return item;
        });
        this.promise = other.promise;
        this.type = other.type;
        this.#is_title = other.#is_title;
      }
      get length() {
        return this.#out.length;
      }
      /**
       * Creates the hydration comment that marks the start of a failed boundary.
       * The error is JSON-serialized and embedded inside an HTML comment for the client
       * to parse during hydration. The JSON is escaped to prevent `-->` or `<!--` sequences
       * from breaking out of the comment (XSS). Uses unicode escapes which `JSON.parse()`
       * handles transparently.
       * @param {unknown} error
       * @returns {string}
       */
      static #serialize_failed_boundary(error) {
        var json = JSON.stringify(error);
        var escaped2 = json.replace(/>/g, "\\u003e").replace(/</g, "\\u003c");
        return `<!--${HYDRATION_START_FAILED}${escaped2}-->`;
      }
      /**
       * Only available on the server and when compiling with the `server` option.
       * Takes a component and returns an object with `body` and `head` properties on it, which you can use to populate the HTML when server-rendering your app.
       * @template {Record<string, any>} Props
       * @param {Component<Props>} component
       * @param {{ props?: Omit<Props, '$$slots' | '$$events'>; context?: Map<any, any>; idPrefix?: string; csp?: Csp }} [options]
       * @returns {RenderOutput}
       */
      static render(component, options = {}) {
        return (
          /** @type {RenderOutput} */
          /** @type {unknown} */
          new RenderResult(
            () => _Renderer.#render(component, options),
            () => init_render_context2().then(
              () => with_render_context(() => _Renderer.#render_async(component, options))
            )
          )
        );
      }
      /**
       * runs onDestroy callbacks deepest component first, each with its child renderers in document order
       * only call once the content has been collected
       * @param {boolean} suppress_errors so callback errors on a failed render do not mask the render error
       */
      #run_on_destroy(suppress_errors) {
        let first_error;
        let has_error = false;
        const visit = (renderer, callbacks) => {
          if (renderer.#is_component_body) callbacks = [];
          if (renderer.#on_destroy) push_array(callbacks, renderer.#on_destroy);
          for (const child of renderer.#out) {
            if (child instanceof _Renderer) visit(child, callbacks);
          }
          if (!renderer.#is_component_body) return;
          for (const cleanup of callbacks) {
            try {
              cleanup();
            } catch (error) {
              if (!suppress_errors && !has_error) {
                first_error = error;
                has_error = true;
              }
            }
          }
        };
        visit(this, []);
        if (has_error) throw first_error;
      }
      /**
       * @param {'sync' | 'async'} mode
       * @param {{ idPrefix?: string; csp?: Csp; transformError?: (error: unknown) => unknown }} options
       * @returns {Renderer}
       */
      static #create(mode, options) {
        if (options.idPrefix?.includes("--")) {
          invalid_id_prefix();
        }
        return new _Renderer(
          new SSRState(
            mode,
            options.idPrefix ? options.idPrefix + "-" : "",
            options.csp,
            options.transformError
          )
        );
      }
      /**
       * Render a component. Throws if any of the children are performing asynchronous work.
       *
       * @template {Record<string, any>} Props
       * @param {Component<Props>} component
       * @param {{ props?: Omit<Props, '$$slots' | '$$events'>; context?: Map<any, any>; idPrefix?: string }} options
       * @returns {AccumulatedContent}
       */
      static #render(component, options) {
        var previous_context = ssr_context;
        const renderer = _Renderer.#create("sync", options);
        let result;
        let render_error;
        let failed = false;
        try {
          try {
            _Renderer.#open_render(renderer, component, options);
            result = _Renderer.#close_render(renderer.#collect_content(), renderer);
          } catch (error) {
            render_error = error;
            failed = true;
          }
          renderer.#run_on_destroy(failed);
          if (failed) throw render_error;
          return (
            /** @type {AccumulatedContent} */
            result
          );
        } finally {
          renderer.global.abort();
          set_ssr_context(previous_context);
        }
      }
      /**
       * Render a component.
       *
       * @template {Record<string, any>} Props
       * @param {Component<Props>} component
       * @param {{ props?: Omit<Props, '$$slots' | '$$events'>; context?: Map<any, any>; idPrefix?: string; csp?: Csp }} options
       * @returns {Promise<AccumulatedContent & { hashes: { script: Sha256Source[] } }>}
       */
      static #render_async(component, options) {
        return __async(this, null, function* () {
          const previous_context = ssr_context;
          const renderer = _Renderer.#create("async", options);
          let result;
          let render_error;
          let failed = false;
          try {
            try {
              _Renderer.#open_render(renderer, component, options);
              const content = yield renderer.#collect_content_async();
              const hydratables = yield renderer.#collect_hydratables();
              if (hydratables !== null) {
                content.head = hydratables + content.head;
              }
              result = _Renderer.#close_render(content, renderer);
            } catch (error) {
              render_error = error;
              failed = true;
              renderer.global.abort();
              yield renderer.global.settle();
            }
            renderer.#run_on_destroy(failed);
            if (failed) throw render_error;
            return (
              /** @type {AccumulatedContent & { hashes: { script: Sha256Source[] } }} */
              result
            );
          } finally {
            set_ssr_context(previous_context);
            renderer.global.abort();
          }
        });
      }
      /**
       * Collect all of the code from the `out` array and return it as a string, or a promise resolving to a string.
       * @param {AccumulatedContent} content
       * @returns {AccumulatedContent}
       */
      #collect_content(content = { head: "", body: "" }) {
        for (const item of this.#out) {
          if (typeof item === "string") {
            content[this.type] += item;
          } else if (item.#is_title) {
            this.global.title = item.#collect_content().head;
          } else {
            item.#collect_content(content);
          }
        }
        return content;
      }
      /**
       * Collect all of the code from the `out` array and return it as a string.
       * @param {AccumulatedContent} content
       * @returns {Promise<AccumulatedContent>}
       */
      #collect_content_async() {
        return __async(this, arguments, function* (content = { head: "", body: "" }) {
          yield this.promise;
          for (const item of this.#out) {
            if (typeof item === "string") {
              content[this.type] += item;
            } else if (item.#is_title) {
              this.global.title = (yield item.#collect_content_async()).head;
            } else {
              if (item.#boundary) {
                const boundary_content = { head: "", body: "" };
                const title = this.global.title;
                try {
                  yield item.#collect_content_async(boundary_content);
                  content.head += boundary_content.head;
                  content.body += boundary_content.body;
                } catch (error) {
                  this.global.title = title;
                  const { context: context2, failed, transformError } = item.#boundary;
                  let promise = with_ssr_context(context2, () => transformError(error));
                  let transformed = yield promise;
                  const failed_renderer = new _Renderer(item.global, item);
                  failed_renderer.type = item.type;
                  with_ssr_context(context2, () => {
                    failed_renderer.#out.push(_Renderer.#serialize_failed_boundary(transformed));
                    failed(failed_renderer, transformed, noop);
                    failed_renderer.#out.push(BLOCK_CLOSE);
                  });
                  yield failed_renderer.#collect_content_async(content);
                }
              } else {
                yield item.#collect_content_async(content);
              }
            }
          }
          return content;
        });
      }
      #collect_hydratables() {
        return __async(this, null, function* () {
          const ctx = get_render_context().hydratable;
          for (const [_, key] of ctx.unresolved_promises) {
            unresolved_hydratable(key, ctx.lookup.get(key)?.stack ?? "<missing stack trace>");
          }
          for (const comparison of ctx.comparisons) {
            yield comparison;
          }
          return yield this.#hydratable_block(ctx);
        });
      }
      /**
       * @template {Record<string, any>} Props
       * @param {Renderer} renderer
       * @param {import('svelte').Component<Props>} component
       * @param {{ props?: Omit<Props, '$$slots' | '$$events'>; context?: Map<any, any>; idPrefix?: string; csp?: Csp; transformError?: (error: unknown) => unknown }} options
       * @returns {void}
       */
      static #open_render(renderer, component, options) {
        var previous_context = ssr_context;
        try {
          const context2 = { p: null, c: options.context ?? null, r: renderer, i: false };
          set_ssr_context(context2);
          renderer.push(BLOCK_OPEN);
          component(renderer, options.props ?? {});
          renderer.push(BLOCK_CLOSE);
        } finally {
          set_ssr_context(previous_context);
        }
      }
      /**
       * @param {AccumulatedContent} content
       * @param {Renderer} renderer
       * @returns {AccumulatedContent & { hashes: { script: Sha256Source[] } }}
       */
      static #close_render(content, renderer) {
        let head = content.head + renderer.global.title;
        let body = content.body;
        for (const { hash, code } of renderer.global.css) {
          head += `<style id="${hash}">${code}</style>`;
        }
        return {
          head,
          body,
          hashes: {
            script: renderer.global.csp.script_hashes
          }
        };
      }
      /**
       * @param {HydratableContext} ctx
       */
      #hydratable_block(ctx) {
        return __async(this, null, function* () {
          if (ctx.lookup.size === 0) {
            return null;
          }
          let entries = [];
          let has_promises = false;
          for (const [k, v] of ctx.lookup) {
            if (v.promises) {
              has_promises = true;
              for (const p of v.promises) yield p;
            }
            entries.push(`[${uneval(k)},${v.serialized}]`);
          }
          let prelude = `const h = (window.__svelte ??= {}).h ??= new Map();`;
          if (has_promises) {
            prelude = `const r = (v) => Promise.resolve(v);
				${prelude}`;
          }
          const body = `
			{
				${prelude}

				for (const [k, v] of [
					${entries.join(",\n					")}
				]) {
					h.set(k, v);
				}
			}
		`;
          let csp_attr = "";
          if (this.global.csp.nonce) {
            csp_attr = ` nonce="${this.global.csp.nonce}"`;
          } else if (this.global.csp.hash) {
            const hash = yield sha256(body);
            this.global.csp.script_hashes.push(`sha256-${hash}`);
          }
          return `
		<script${csp_attr}>${body}</script>`;
        });
      }
    };
    SSRState = class {
      /** @readonly @type {Csp & { script_hashes: Sha256Source[] }} */
      csp;
      /** @readonly @type {'sync' | 'async'} */
      mode;
      /** @readonly @type {() => string} */
      uid;
      /** @readonly @type {Set<{ hash: string; code: string }>} */
      css = /* @__PURE__ */ new Set();
      /** set while collecting so the last title in document order wins */
      title = "";
      /** @type {Set<Promise<unknown>>} */
      #pending = /* @__PURE__ */ new Set();
      /** @type {AbortController | null} */
      #controller = null;
      #aborted = false;
      /**
       * `transformError` passed to `render`. Called when an error boundary catches an error.
       * Throws by default if unset in `render`.
       * @type {(error: unknown) => unknown}
       */
      transformError;
      /**
       * @param {'sync' | 'async'} mode
       * @param {string} id_prefix
       * @param {Csp} csp
       * @param {((error: unknown) => unknown) | undefined} [transformError]
       */
      constructor(mode, id_prefix = "", csp = { hash: false }, transformError) {
        this.mode = mode;
        this.csp = { ...csp, script_hashes: [] };
        this.transformError = transformError ?? ((error) => {
          throw error;
        });
        let uid = 1;
        this.uid = () => `${id_prefix}s${uid++}`;
      }
      /**
       * @template T
       * @param {Promise<T>} promise
       * @returns {Promise<T>}
       */
      track(promise) {
        this.#pending.add(promise);
        promise.then(
          () => this.#pending.delete(promise),
          () => this.#pending.delete(promise)
        );
        return promise;
      }
      settle() {
        return __async(this, null, function* () {
          while (this.#pending.size > 0) {
            yield Promise.allSettled([...this.#pending]);
          }
        });
      }
      abort() {
        if (this.#aborted) return;
        this.#aborted = true;
        this.#controller?.abort(STALE_REACTION);
      }
      get_abort_signal() {
        const controller = this.#controller ??= new AbortController();
        if (this.#aborted) controller.abort(STALE_REACTION);
        return controller.signal;
      }
    };
  }
});

// node_modules/svelte/src/internal/server/index.js
function render(component, options = {}) {
  if (options.csp?.hash && options.csp.nonce) {
    invalid_csp();
  }
  return Renderer.render(
    /** @type {Component<Props>} */
    component,
    options
  );
}
function attributes(attrs, css_hash, classes, styles, flags = 0) {
  if (styles) {
    attrs.style = to_style(attrs.style, styles);
  }
  if (attrs.class) {
    attrs.class = clsx2(attrs.class);
  }
  if (css_hash || classes) {
    attrs.class = to_class(attrs.class, css_hash, classes);
  }
  let attr_str = "";
  let name;
  const is_html = (flags & ELEMENT_IS_NAMESPACED) === 0;
  const lowercase = (flags & ELEMENT_PRESERVE_ATTRIBUTE_CASE) === 0;
  const is_input = (flags & ELEMENT_IS_INPUT) !== 0;
  const names = Object.keys(attrs);
  outer: for (let i = 0; i < names.length; i++) {
    name = names[i];
    if (typeof attrs[name] === "function") continue;
    if (name[0] === "$" && name[1] === "$") continue;
    if (name === "" || INVALID_ATTR_NAME_CHAR_REGEX.test(name)) continue;
    var value = attrs[name];
    var lower = name.toLowerCase();
    if (lowercase) name = lower;
    if (lower.length > 2 && lower.startsWith("on")) continue;
    if (is_input) {
      if (name === "defaultvalue" || name === "defaultchecked") {
        name = name === "defaultvalue" ? "value" : "checked";
        if (name in attrs) continue;
        for (let j = 0; j < names.length; j++) {
          if (names[j].toLowerCase() === name) continue outer;
        }
      }
    }
    attr_str += attr(name, value, is_html && is_boolean_attribute(name));
  }
  return attr_str;
}
var INVALID_ATTR_NAME_CHAR_REGEX;
var init_server = __esm({
  "node_modules/svelte/src/internal/server/index.js"() {
    init_define_import_meta_env();
    init_attributes();
    init_constants();
    init_escaping();
    init_esm_env();
    init_utils2();
    init_renderer();
    init_errors2();
    INVALID_ATTR_NAME_CHAR_REGEX = /[\s'">/=\u{FDD0}-\u{FDEF}\u{FFFE}\u{FFFF}\u{1FFFE}\u{1FFFF}\u{2FFFE}\u{2FFFF}\u{3FFFE}\u{3FFFF}\u{4FFFE}\u{4FFFF}\u{5FFFE}\u{5FFFF}\u{6FFFE}\u{6FFFF}\u{7FFFE}\u{7FFFF}\u{8FFFE}\u{8FFFF}\u{9FFFE}\u{9FFFF}\u{AFFFE}\u{AFFFF}\u{BFFFE}\u{BFFFF}\u{CFFFE}\u{CFFFF}\u{DFFFE}\u{DFFFF}\u{EFFFE}\u{EFFFF}\u{FFFFE}\u{FFFFF}\u{10FFFE}\u{10FFFF}]/u;
  }
});

// pages/+layout.svelte
var layout_exports = {};
__export(layout_exports, {
  default: () => _layout
});
function _layout($$renderer, $$props) {
  let { shop, children } = $$props;
  $$renderer.push(`<header class="svelte-7py4y8">${escape_html(shop)}</header> `);
  children($$renderer);
  $$renderer.push(`<!---->`);
}
var init_layout = __esm({
  "pages/+layout.svelte"() {
    init_define_import_meta_env();
    init_server();
  }
});

// pages/Server.svelte
var Server_exports = {};
__export(Server_exports, {
  csr: () => csr,
  default: () => Server
});
function Server($$renderer) {
  $$renderer.push(`<h1>On the server</h1>`);
}
var csr;
var init_Server = __esm({
  "pages/Server.svelte"() {
    init_define_import_meta_env();
    csr = false;
  }
});

// node_modules/svelte/src/index-server.js
var init_index_server = __esm({
  "node_modules/svelte/src/index-server.js"() {
    init_define_import_meta_env();
    init_context2();
  }
});

// url:lib/dot.svg
var dot_default;
var init_dot = __esm({
  "url:lib/dot.svg"() {
    init_define_import_meta_env();
    dot_default = (globalThis.lissomBase ?? "/") + "assets/dot-usopudog4j.svg";
  }
});

// pages/products/List.svelte
var List_exports = {};
__export(List_exports, {
  default: () => List
});
function List($$renderer, $$props) {
  $$renderer.component(($$renderer2) => {
    let { name, id } = $$props;
    let clicks = 0;
    $$renderer2.push(`<h1>${escape_html(name)}</h1> <p>${escape_html(typeof id)} ${escape_html(id)} ${escape_html(getContext("lissom").base)}</p> <img${attr("src", dot_default)} alt=""/> <button>${escape_html(clicks)}</button>`);
  });
}
var init_List = __esm({
  "pages/products/List.svelte"() {
    init_define_import_meta_env();
    init_server();
    init_index_server();
    init_dot();
  }
});

// virtual:server
var server_exports2 = {};
__export(server_exports2, {
  load: () => load,
  render: () => render2
});
module.exports = __toCommonJS(server_exports2);
init_define_import_meta_env();

// node_modules/svelte/src/server/index.js
init_define_import_meta_env();
init_server();

// virtual:lissom/page
init_define_import_meta_env();
function revive(text) {
  const data = JSON.parse(text);
  if (data.version !== 1) {
    throw new Error(`This page's data has version ${data.version}. Build its scripts again.`);
  }
  for (const path of data.bigints ?? []) {
    const key = path.pop();
    let owner = data;
    for (const step of path) owner = owner[step];
    owner[key] = BigInt(owner[key]);
  }
  return { props: data.props, context: new Map(Object.entries(data.context)) };
}
function nest(components) {
  return components.reduceRight(
    (Inner, Layout) => (target, props) => Layout(target, {
      ...props,
      children: (place) => Inner(place, props),
      $$slots: { default: true }
    })
  );
}

// virtual:server
var loaders = /* @__PURE__ */ new Map([
  ["+layout", () => (init_layout(), __toCommonJS(layout_exports)).default],
  ["Server", () => (init_Server(), __toCommonJS(Server_exports)).default],
  ["products/List", () => (init_List(), __toCommonJS(List_exports)).default]
]);
var loaded = /* @__PURE__ */ new Map();
function load(name) {
  if (!loaded.has(name)) loaded.set(name, loaders.get(name)());
  return loaded.get(name);
}
function render2(names, data, csp) {
  return render(nest(names.map(load)), { ...revive(data), csp });
}
//# sourceMappingURL=data:application/json;base64,ewogICJ2ZXJzaW9uIjogMywKICAic291cmNlcyI6IFsiPGRlZmluZTppbXBvcnQubWV0YS5lbnY+IiwgIm5vZGVfbW9kdWxlcy9zdmVsdGUvc3JjL2NvbnN0YW50cy5qcyIsICJub2RlX21vZHVsZXMvc3ZlbHRlL3NyYy9lc2NhcGluZy5qcyIsICJub2RlX21vZHVsZXMvY2xzeC9kaXN0L2Nsc3gubWpzIiwgIm5vZGVfbW9kdWxlcy9zdmVsdGUvc3JjL2ludGVybmFsL3NoYXJlZC91dGlscy5qcyIsICJub2RlX21vZHVsZXMvc3ZlbHRlL3NyYy9pbnRlcm5hbC9zaGFyZWQvYXR0cmlidXRlcy5qcyIsICJub2RlX21vZHVsZXMvZXNtLWVudi9mYWxzZS5qcyIsICJub2RlX21vZHVsZXMvZXNtLWVudi9pbmRleC5qcyIsICJub2RlX21vZHVsZXMvc3ZlbHRlL3NyYy9pbnRlcm5hbC9jbGllbnQvY29uc3RhbnRzLmpzIiwgIm5vZGVfbW9kdWxlcy9zdmVsdGUvc3JjL2ludGVybmFsL3NoYXJlZC9lcnJvcnMuanMiLCAibm9kZV9tb2R1bGVzL3N2ZWx0ZS9zcmMvaW50ZXJuYWwvZmxhZ3MvaW5kZXguanMiLCAibm9kZV9tb2R1bGVzL3N2ZWx0ZS9zcmMvaW50ZXJuYWwvc2hhcmVkL2NvbnRleHQuanMiLCAibm9kZV9tb2R1bGVzL3N2ZWx0ZS9zcmMvaW50ZXJuYWwvc2VydmVyL2h5ZHJhdGlvbi5qcyIsICJub2RlX21vZHVsZXMvc3ZlbHRlL3NyYy91dGlscy5qcyIsICJub2RlX21vZHVsZXMvc3ZlbHRlL3NyYy9pbnRlcm5hbC9zZXJ2ZXIvZXJyb3JzLmpzIiwgIm5vZGVfbW9kdWxlcy9zdmVsdGUvc3JjL2ludGVybmFsL3NlcnZlci9jb250ZXh0LmpzIiwgIm5vZGVfbW9kdWxlcy9zdmVsdGUvc3JjL2ludGVybmFsL3NlcnZlci93YXJuaW5ncy5qcyIsICJub2RlX21vZHVsZXMvc3ZlbHRlL3NyYy9pbnRlcm5hbC9zZXJ2ZXIvcmVuZGVyLWNvbnRleHQuanMiLCAibm9kZV9tb2R1bGVzL3N2ZWx0ZS9zcmMvaW50ZXJuYWwvc2VydmVyL2NyeXB0by5qcyIsICJub2RlX21vZHVsZXMvZGV2YWx1ZS9zcmMvamF2YXNjcmlwdC1zb3VyY2UuanMiLCAibm9kZV9tb2R1bGVzL2RldmFsdWUvc3JjL2NvbnN0YW50cy5qcyIsICJub2RlX21vZHVsZXMvZGV2YWx1ZS9zcmMvdXRpbHMuanMiLCAibm9kZV9tb2R1bGVzL2RldmFsdWUvc3JjL3VuZXZhbC5qcyIsICJub2RlX21vZHVsZXMvZGV2YWx1ZS9zcmMvaW5kZXguanMiLCAibm9kZV9tb2R1bGVzL3N2ZWx0ZS9zcmMvaW50ZXJuYWwvc2VydmVyL3JlbmRlcmVyLmpzIiwgIm5vZGVfbW9kdWxlcy9zdmVsdGUvc3JjL2ludGVybmFsL3NlcnZlci9pbmRleC5qcyIsICJwYWdlcy8rbGF5b3V0LnN2ZWx0ZSIsICJwYWdlcy9TZXJ2ZXIuc3ZlbHRlIiwgIm5vZGVfbW9kdWxlcy9zdmVsdGUvc3JjL2luZGV4LXNlcnZlci5qcyIsICJ1cmw6bGliL2RvdC5zdmciLCAicGFnZXMvcHJvZHVjdHMvTGlzdC5zdmVsdGUiLCAidmlydHVhbDpzZXJ2ZXIiLCAibm9kZV9tb2R1bGVzL3N2ZWx0ZS9zcmMvc2VydmVyL2luZGV4LmpzIiwgInZpcnR1YWw6bGlzc29tL3BhZ2UiXSwKICAibWFwcGluZ3MiOiAiOzs7Ozs7Ozs7Ozs7Ozs7Ozs7Ozs7Ozs7Ozs7Ozs7Ozs7Ozs7Ozs7Ozs7Ozs7Ozs7Ozs7Ozs7Ozs7OztBQUFBO0FBQUE7QUFBQTtBQUFBOzs7QUNBQSxJQUNhLHFCQUVBLG9CQUNBLGtCQUNBLHFCQUdBLGdCQUNBLGtCQUNBLG1CQUNBLHVCQUdBLGdCQUNBLG1CQUdBLGtCQUNBLHFCQUVBLGlCQUVBLHNCQUVBLHdCQUNBLGVBR0EsdUJBQ0EsaUNBQ0E7QUEvQmI7QUFBQTtBQUFBO0FBQ08sSUFBTSxzQkFBc0IsS0FBSztBQUVqQyxJQUFNLHFCQUFxQixLQUFLO0FBQ2hDLElBQU0sbUJBQW1CLEtBQUs7QUFDOUIsSUFBTSxzQkFBc0IsS0FBSztBQUdqQyxJQUFNLGlCQUFpQixLQUFLO0FBQzVCLElBQU0sbUJBQW1CLEtBQUs7QUFDOUIsSUFBTSxvQkFBb0IsS0FBSztBQUMvQixJQUFNLHdCQUF3QixLQUFLO0FBR25DLElBQU0saUJBQWlCLEtBQUs7QUFDNUIsSUFBTSxvQkFBb0IsS0FBSztBQUcvQixJQUFNLG1CQUFtQixLQUFLO0FBQzlCLElBQU0sc0JBQXNCLEtBQUs7QUFFakMsSUFBTSxrQkFBa0I7QUFFeEIsSUFBTSx1QkFBdUI7QUFFN0IsSUFBTSx5QkFBeUI7QUFDL0IsSUFBTSxnQkFBZ0I7QUFHdEIsSUFBTSx3QkFBd0I7QUFDOUIsSUFBTSxrQ0FBa0MsS0FBSztBQUM3QyxJQUFNLG1CQUFtQixLQUFLO0FBQUE7QUFBQTs7O0FDdkI5QixTQUFTLFlBQVksT0FBTyxTQUFTO0FBQzNDLFFBQU0sTUFBTSxPQUFPLFNBQVMsRUFBRTtBQUU5QixRQUFNLFVBQVUsVUFBVSxhQUFhO0FBQ3ZDLFVBQVEsWUFBWTtBQUVwQixNQUFJQSxXQUFVO0FBQ2QsTUFBSSxPQUFPO0FBRVgsU0FBTyxRQUFRLEtBQUssR0FBRyxHQUFHO0FBQ3pCLFVBQU0sSUFBSSxRQUFRLFlBQVk7QUFDOUIsVUFBTSxLQUFLLElBQUksQ0FBQztBQUNoQixJQUFBQSxZQUFXLElBQUksVUFBVSxNQUFNLENBQUMsS0FBSyxPQUFPLE1BQU0sVUFBVSxPQUFPLE1BQU0sV0FBVztBQUNwRixXQUFPLElBQUk7QUFBQSxFQUNaO0FBRUEsU0FBT0EsV0FBVSxJQUFJLFVBQVUsSUFBSTtBQUNwQztBQXpCQSxJQUFNLFlBQ0E7QUFETjtBQUFBO0FBQUE7QUFBQSxJQUFNLGFBQWE7QUFDbkIsSUFBTSxnQkFBZ0I7QUFBQTtBQUFBOzs7QUNEdEIsU0FBUyxFQUFFLEdBQUU7QUFBQyxNQUFJLEdBQUUsR0FBRSxJQUFFO0FBQUcsTUFBRyxZQUFVLE9BQU8sS0FBRyxZQUFVLE9BQU8sRUFBRSxNQUFHO0FBQUEsV0FBVSxZQUFVLE9BQU8sRUFBRSxLQUFHLE1BQU0sUUFBUSxDQUFDLEdBQUU7QUFBQyxRQUFJLElBQUUsRUFBRTtBQUFPLFNBQUksSUFBRSxHQUFFLElBQUUsR0FBRSxJQUFJLEdBQUUsQ0FBQyxNQUFJLElBQUUsRUFBRSxFQUFFLENBQUMsQ0FBQyxPQUFLLE1BQUksS0FBRyxNQUFLLEtBQUc7QUFBQSxFQUFFLE1BQU0sTUFBSSxLQUFLLEVBQUUsR0FBRSxDQUFDLE1BQUksTUFBSSxLQUFHLE1BQUssS0FBRztBQUFHLFNBQU87QUFBQztBQUFRLFNBQVMsT0FBTTtBQUFDLFdBQVEsR0FBRSxHQUFFLElBQUUsR0FBRSxJQUFFLElBQUcsSUFBRSxVQUFVLFFBQU8sSUFBRSxHQUFFLElBQUksRUFBQyxJQUFFLFVBQVUsQ0FBQyxPQUFLLElBQUUsRUFBRSxDQUFDLE9BQUssTUFBSSxLQUFHLE1BQUssS0FBRztBQUFHLFNBQU87QUFBQztBQUEvVztBQUFBO0FBQUE7QUFBQTtBQUFBOzs7QUN3RE8sU0FBUyxXQUFXLE9BQU8sT0FBTztBQUN4QyxXQUFTLElBQUksR0FBRyxJQUFJLE1BQU0sUUFBUSxLQUFLO0FBQ3RDLFVBQU0sS0FBSyxNQUFNLENBQUMsQ0FBQztBQUFBLEVBQ3BCO0FBQ0Q7QUFNTyxTQUFTLFdBQVc7QUFFMUIsTUFBSTtBQUdKLE1BQUk7QUFHSixNQUFJLFVBQVUsSUFBSSxRQUFRLENBQUMsS0FBSyxRQUFRO0FBQ3ZDLGNBQVU7QUFDVixhQUFTO0FBQUEsRUFDVixDQUFDO0FBR0QsU0FBTyxFQUFFLFNBQVMsU0FBUyxPQUFPO0FBQ25DO0FBakZBLElBRVcsVUFDQSxVQUNBLFVBTUEsa0JBQ0EsaUJBR0Esa0JBVUU7QUF4QmI7QUFBQTtBQUFBO0FBRU8sSUFBSSxXQUFXLE1BQU07QUFDckIsSUFBSSxXQUFXLE1BQU0sVUFBVTtBQUMvQixJQUFJLFdBQVcsTUFBTSxVQUFVO0FBTS9CLElBQUksbUJBQW1CLE9BQU87QUFDOUIsSUFBSSxrQkFBa0IsTUFBTTtBQUc1QixJQUFJLG1CQUFtQixPQUFPLFVBQVU7QUFVeEMsSUFBTSxPQUFPLE1BQU07QUFBQSxJQUFDO0FBQUE7QUFBQTs7O0FDQXBCLFNBQVMsS0FBSyxNQUFNLE9BQU8sYUFBYSxPQUFPO0FBRXJELE1BQUksU0FBUyxZQUFZLFVBQVUsZUFBZTtBQUNqRCxpQkFBYTtBQUFBLEVBQ2Q7QUFFQSxNQUFJLFNBQVMsUUFBUyxjQUFjLENBQUMsU0FBUyxVQUFVLEdBQUssUUFBTztBQUNwRSxRQUFNLGFBQ0osaUJBQWlCLEtBQUssY0FBYyxJQUFJLEtBQUssYUFBYSxJQUFJLEVBQUUsSUFBSSxLQUFLLEtBQU07QUFDakYsUUFBTSxhQUFhLGFBQWEsUUFBUSxLQUFLLFlBQVksWUFBWSxJQUFJLENBQUM7QUFDMUUsU0FBTyxJQUFJLElBQUksR0FBRyxVQUFVO0FBQzdCO0FBT08sU0FBU0MsTUFBSyxPQUFPO0FBQzNCLE1BQUksT0FBTyxVQUFVLFVBQVU7QUFDOUIsV0FBTyxLQUFNLEtBQUs7QUFBQSxFQUNuQixPQUFPO0FBQ04sV0FBTyxTQUFTO0FBQUEsRUFDakI7QUFDRDtBQVVPLFNBQVMsU0FBUyxPQUFPLE1BQU0sWUFBWTtBQUNqRCxNQUFJLFlBQVksU0FBUyxPQUFPLEtBQUssS0FBSztBQUUxQyxNQUFJLE1BQU07QUFDVCxnQkFBWSxZQUFZLFlBQVksTUFBTSxPQUFPO0FBQUEsRUFDbEQ7QUFFQSxNQUFJLFlBQVk7QUFDZixhQUFTLE9BQU8sT0FBTyxLQUFLLFVBQVUsR0FBRztBQUN4QyxVQUFJLFdBQVcsR0FBRyxHQUFHO0FBQ3BCLG9CQUFZLFlBQVksWUFBWSxNQUFNLE1BQU07QUFBQSxNQUNqRCxXQUFXLFVBQVUsUUFBUTtBQUM1QixZQUFJLE1BQU0sSUFBSTtBQUNkLFlBQUksSUFBSTtBQUVSLGdCQUFRLElBQUksVUFBVSxRQUFRLEtBQUssQ0FBQyxNQUFNLEdBQUc7QUFDNUMsY0FBSSxJQUFJLElBQUk7QUFFWixlQUNFLE1BQU0sS0FBSyxXQUFXLFNBQVMsVUFBVSxJQUFJLENBQUMsQ0FBQyxPQUMvQyxNQUFNLFVBQVUsVUFBVSxXQUFXLFNBQVMsVUFBVSxDQUFDLENBQUMsSUFDMUQ7QUFDRCx5QkFBYSxNQUFNLElBQUksS0FBSyxVQUFVLFVBQVUsR0FBRyxDQUFDLEtBQUssVUFBVSxVQUFVLElBQUksQ0FBQztBQUFBLFVBQ25GLE9BQU87QUFDTixnQkFBSTtBQUFBLFVBQ0w7QUFBQSxRQUNEO0FBQUEsTUFDRDtBQUFBLElBQ0Q7QUFBQSxFQUNEO0FBRUEsU0FBTyxjQUFjLEtBQUssT0FBTztBQUNsQztBQU9BLFNBQVMsY0FBYyxRQUFRLFlBQVksT0FBTztBQUNqRCxNQUFJLFlBQVksWUFBWSxpQkFBaUI7QUFDN0MsTUFBSSxNQUFNO0FBRVYsV0FBUyxPQUFPLE9BQU8sS0FBSyxNQUFNLEdBQUc7QUFDcEMsUUFBSSxRQUFRLE9BQU8sR0FBRztBQUN0QixRQUFJLFNBQVMsUUFBUSxVQUFVLElBQUk7QUFDbEMsYUFBTyxNQUFNLE1BQU0sT0FBTyxRQUFRO0FBQUEsSUFDbkM7QUFBQSxFQUNEO0FBRUEsU0FBTztBQUNSO0FBTUEsU0FBUyxZQUFZLE1BQU07QUFDMUIsTUFBSSxLQUFLLENBQUMsTUFBTSxPQUFPLEtBQUssQ0FBQyxNQUFNLEtBQUs7QUFDdkMsV0FBTyxLQUFLLFlBQVk7QUFBQSxFQUN6QjtBQUNBLFNBQU87QUFDUjtBQU9PLFNBQVMsU0FBUyxPQUFPLFFBQVE7QUFDdkMsTUFBSSxRQUFRO0FBQ1gsUUFBSSxZQUFZO0FBR2hCLFFBQUk7QUFHSixRQUFJO0FBRUosUUFBSSxNQUFNLFFBQVEsTUFBTSxHQUFHO0FBQzFCLHNCQUFnQixPQUFPLENBQUM7QUFDeEIseUJBQW1CLE9BQU8sQ0FBQztBQUFBLElBQzVCLE9BQU87QUFDTixzQkFBZ0I7QUFBQSxJQUNqQjtBQUVBLFFBQUksT0FBTztBQUVWLGNBQVEsT0FBTyxLQUFLLEVBQ2xCLFdBQVcsZ0JBQWdCLEVBQUUsRUFDN0IsS0FBSztBQUdQLFVBQUksU0FBUztBQUNiLFVBQUksU0FBUztBQUNiLFVBQUksYUFBYTtBQUVqQixVQUFJQyxrQkFBaUIsQ0FBQztBQUV0QixVQUFJLGVBQWU7QUFDbEIsUUFBQUEsZ0JBQWUsS0FBSyxHQUFHLE9BQU8sS0FBSyxhQUFhLEVBQUUsSUFBSSxXQUFXLENBQUM7QUFBQSxNQUNuRTtBQUNBLFVBQUksa0JBQWtCO0FBQ3JCLFFBQUFBLGdCQUFlLEtBQUssR0FBRyxPQUFPLEtBQUssZ0JBQWdCLEVBQUUsSUFBSSxXQUFXLENBQUM7QUFBQSxNQUN0RTtBQUVBLFVBQUksY0FBYztBQUNsQixVQUFJLGFBQWE7QUFFakIsWUFBTSxNQUFNLE1BQU07QUFDbEIsZUFBUyxJQUFJLEdBQUcsSUFBSSxLQUFLLEtBQUs7QUFDN0IsWUFBSSxJQUFJLE1BQU0sQ0FBQztBQUVmLFlBQUksWUFBWTtBQUNmLGNBQUksTUFBTSxPQUFPLE1BQU0sSUFBSSxDQUFDLE1BQU0sS0FBSztBQUN0Qyx5QkFBYTtBQUFBLFVBQ2Q7QUFBQSxRQUNELFdBQVcsUUFBUTtBQUNsQixjQUFJLFdBQVcsR0FBRztBQUNqQixxQkFBUztBQUFBLFVBQ1Y7QUFBQSxRQUNELFdBQVcsTUFBTSxPQUFPLE1BQU0sSUFBSSxDQUFDLE1BQU0sS0FBSztBQUM3Qyx1QkFBYTtBQUFBLFFBQ2QsV0FBVyxNQUFNLE9BQU8sTUFBTSxLQUFLO0FBQ2xDLG1CQUFTO0FBQUEsUUFDVixXQUFXLE1BQU0sS0FBSztBQUNyQjtBQUFBLFFBQ0QsV0FBVyxNQUFNLEtBQUs7QUFDckI7QUFBQSxRQUNEO0FBRUEsWUFBSSxDQUFDLGNBQWMsV0FBVyxTQUFTLFdBQVcsR0FBRztBQUNwRCxjQUFJLE1BQU0sT0FBTyxlQUFlLElBQUk7QUFDbkMseUJBQWE7QUFBQSxVQUNkLFdBQVcsTUFBTSxPQUFPLE1BQU0sTUFBTSxHQUFHO0FBQ3RDLGdCQUFJLGVBQWUsSUFBSTtBQUN0QixrQkFBSSxPQUFPLFlBQVksTUFBTSxVQUFVLGFBQWEsVUFBVSxFQUFFLEtBQUssQ0FBQztBQUV0RSxrQkFBSSxDQUFDQSxnQkFBZSxTQUFTLElBQUksR0FBRztBQUNuQyxvQkFBSSxNQUFNLEtBQUs7QUFDZDtBQUFBLGdCQUNEO0FBRUEsb0JBQUksV0FBVyxNQUFNLFVBQVUsYUFBYSxDQUFDLEVBQUUsS0FBSztBQUNwRCw2QkFBYSxNQUFNLFdBQVc7QUFBQSxjQUMvQjtBQUFBLFlBQ0Q7QUFFQSwwQkFBYyxJQUFJO0FBQ2xCLHlCQUFhO0FBQUEsVUFDZDtBQUFBLFFBQ0Q7QUFBQSxNQUNEO0FBQUEsSUFDRDtBQUVBLFFBQUksZUFBZTtBQUNsQixtQkFBYSxjQUFjLGFBQWE7QUFBQSxJQUN6QztBQUVBLFFBQUksa0JBQWtCO0FBQ3JCLG1CQUFhLGNBQWMsa0JBQWtCLElBQUk7QUFBQSxJQUNsRDtBQUVBLGdCQUFZLFVBQVUsS0FBSztBQUMzQixXQUFPLGNBQWMsS0FBSyxPQUFPO0FBQUEsRUFDbEM7QUFFQSxTQUFPLFNBQVMsT0FBTyxPQUFPLE9BQU8sS0FBSztBQUMzQztBQWxPQSxJQVVNLGNBd0NBO0FBbEROO0FBQUE7QUFBQTtBQUFBO0FBQ0E7QUFDQTtBQVFBLElBQU0sZUFBZTtBQUFBLE1BQ3BCLFdBQVcsb0JBQUksSUFBSTtBQUFBLFFBQ2xCLENBQUMsTUFBTSxLQUFLO0FBQUEsUUFDWixDQUFDLE9BQU8sSUFBSTtBQUFBLE1BQ2IsQ0FBQztBQUFBLElBQ0Y7QUFtQ0EsSUFBTSxhQUFhLENBQUMsR0FBRyxzQkFBNkI7QUFBQTtBQUFBOzs7QUNsRHBELElBQU87QUFBUDtBQUFBO0FBQUE7QUFBQSxJQUFPLGdCQUFRO0FBQUE7QUFBQTs7O0FDQWY7QUFBQTtBQUFBO0FBQUE7QUFDQTtBQUNBO0FBQUE7QUFBQTs7O0FDRkEsSUFDYSxTQUNBLFFBQ0EsZUFLQSxnQkFLQSxjQUNBLGVBQ0EsYUFDQSxpQkFNQSxRQU9BLFdBQ0EsT0FDQSxPQUNBLGFBRUEsT0FDQSxXQUVBLGNBRUEsWUFPQSxvQkFDQSxjQUNBLGFBQ0Esa0JBTUEsa0JBS0Esb0JBR0Esc0JBQ0EsT0FFQSxhQUdBLHNCQUlBLFVBZ0JBLGdCQUtBO0FBOUZiLElBQUFDLGtCQUFBO0FBQUE7QUFBQTtBQUNPLElBQU0sVUFBVSxLQUFLO0FBQ3JCLElBQU0sU0FBUyxLQUFLO0FBQ3BCLElBQU0sZ0JBQWdCLEtBQUs7QUFLM0IsSUFBTSxpQkFBaUIsS0FBSztBQUs1QixJQUFNLGVBQWUsS0FBSztBQUMxQixJQUFNLGdCQUFnQixLQUFLO0FBQzNCLElBQU0sY0FBYyxLQUFLO0FBQ3pCLElBQU0sa0JBQWtCLEtBQUs7QUFNN0IsSUFBTSxTQUFTLEtBQUs7QUFPcEIsSUFBTSxZQUFZLEtBQUs7QUFDdkIsSUFBTSxRQUFRLEtBQUs7QUFDbkIsSUFBTSxRQUFRLEtBQUs7QUFDbkIsSUFBTSxjQUFjLEtBQUs7QUFFekIsSUFBTSxRQUFRLEtBQUs7QUFDbkIsSUFBTSxZQUFZLEtBQUs7QUFFdkIsSUFBTSxlQUFlLEtBQUs7QUFFMUIsSUFBTSxhQUFhLEtBQUs7QUFPeEIsSUFBTSxxQkFBcUIsS0FBSztBQUNoQyxJQUFNLGVBQWUsS0FBSztBQUMxQixJQUFNLGNBQWMsS0FBSztBQUN6QixJQUFNLG1CQUFtQixLQUFLO0FBTTlCLElBQU0sbUJBQW1CLEtBQUs7QUFLOUIsSUFBTSxxQkFBcUIsS0FBSztBQUdoQyxJQUFNLHVCQUF1QixLQUFLO0FBQ2xDLElBQU0sUUFBUSxLQUFLO0FBRW5CLElBQU0sY0FBYyxLQUFLO0FBR3pCLElBQU0sdUJBQXVCLEtBQUs7QUFJbEMsSUFBTSxXQUFXLEtBQUs7QUFnQnRCLElBQU0saUJBQWlCLElBQUssTUFBTSwyQkFBMkIsTUFBTTtBQUFBLE1BQ3pFLE9BQU87QUFBQSxNQUNQLFVBQVU7QUFBQSxJQUNYLEVBQUc7QUFFSSxJQUFNO0FBQUEsSUFFWixDQUFDLENBQUMsV0FBVyxVQUFVLGVBQ1AsMkJBQVcsU0FBUyxZQUFZLFNBQVMsS0FBSztBQUFBO0FBQUE7OztBQzhCeEQsU0FBUyw0QkFBNEIsTUFBTTtBQUNqRCxNQUFJLE9BQWdCO0FBQ25CLFVBQU0sUUFBUSxJQUFJLE1BQU07QUFBQSxJQUFrQyxJQUFJO0FBQUEsaURBQTRHO0FBRTFLLFVBQU0sT0FBTztBQUViLFVBQU07QUFBQSxFQUNQLE9BQU87QUFDTixVQUFNLElBQUksTUFBTSxrREFBa0Q7QUFBQSxFQUNuRTtBQUNEO0FBeklBO0FBQUE7QUFBQTtBQUVBO0FBQUE7QUFBQTs7O0FDRkEsSUFDVztBQURYO0FBQUE7QUFBQTtBQUNPLElBQUksa0JBQWtCO0FBQUE7QUFBQTs7O0FDZ0M3QixTQUFTLG1CQUFtQkMsVUFBUztBQUNwQyxNQUFJLFNBQVNBLFNBQVE7QUFDckIsU0FBTyxXQUFXLFFBQVEsT0FBTyxNQUFNLE1BQU07QUFDNUMsYUFBUyxPQUFPO0FBQUEsRUFDakI7QUFDQSxTQUFPLFFBQVEsS0FBSztBQUNyQjtBQU9PLFNBQVMsd0JBQXdCQSxVQUFTLE1BQU07QUFDdEQsTUFBSUEsYUFBWSxNQUFNO0FBQ3JCLGdDQUE0QixJQUFJO0FBQUEsRUFDakM7QUFFQSxTQUFRQSxTQUFRLE1BQU0sSUFBSSxJQUFJLG1CQUFtQkEsUUFBTyxLQUFLLE1BQVM7QUFDdkU7QUFwREE7QUFBQTtBQUFBO0FBQUE7QUFBQTtBQUFBOzs7QUNBQSxJQUVhLFlBQ0EsaUJBQ0EsYUFDQTtBQUxiO0FBQUE7QUFBQTtBQUFBO0FBRU8sSUFBTSxhQUFhLE9BQU8sZUFBZTtBQUN6QyxJQUFNLGtCQUFrQixPQUFPLG9CQUFvQjtBQUNuRCxJQUFNLGNBQWMsT0FBTyxhQUFhO0FBQ3hDLElBQU0sZ0JBQWdCO0FBQUE7QUFBQTs7O0FDZ0x0QixTQUFTLHFCQUFxQixNQUFNO0FBQzFDLFNBQU8sdUJBQXVCLFNBQVMsSUFBSTtBQUM1QztBQXZMQSxJQWtKTSx3QkFxRUEsZ0JBc05BLHNCQU9PO0FBcGJiLElBQUFDLGNBQUE7QUFBQTtBQUFBO0FBa0pBLElBQU0seUJBQXlCO0FBQUEsTUFDOUI7QUFBQSxNQUNBO0FBQUEsTUFDQTtBQUFBLE1BQ0E7QUFBQSxNQUNBO0FBQUEsTUFDQTtBQUFBLE1BQ0E7QUFBQSxNQUNBO0FBQUEsTUFDQTtBQUFBLE1BQ0E7QUFBQSxNQUNBO0FBQUEsTUFDQTtBQUFBLE1BQ0E7QUFBQSxNQUNBO0FBQUEsTUFDQTtBQUFBLE1BQ0E7QUFBQSxNQUNBO0FBQUEsTUFDQTtBQUFBLE1BQ0E7QUFBQSxNQUNBO0FBQUEsTUFDQTtBQUFBLE1BQ0E7QUFBQSxNQUNBO0FBQUEsTUFDQTtBQUFBLE1BQ0E7QUFBQSxNQUNBO0FBQUEsTUFDQTtBQUFBLE1BQ0E7QUFBQSxJQUNEO0FBd0NBLElBQU0saUJBQWlCO0FBQUEsTUFDdEIsR0FBRztBQUFBLE1BQ0g7QUFBQSxNQUNBO0FBQUEsTUFDQTtBQUFBLE1BQ0E7QUFBQSxNQUNBO0FBQUEsTUFDQTtBQUFBLE1BQ0E7QUFBQSxNQUNBO0FBQUEsTUFDQTtBQUFBLE1BQ0E7QUFBQSxNQUNBO0FBQUEsTUFDQTtBQUFBLE1BQ0E7QUFBQSxNQUNBO0FBQUEsSUFDRDtBQXNNQSxJQUFNO0FBQUEsSUFBNkM7QUFBQSxNQUNsRDtBQUFBLE1BQ0E7QUFBQSxNQUNBO0FBQUEsTUFDQTtBQUFBLElBQ0Q7QUFFTyxJQUFNO0FBQUEsSUFBOEI7QUFBQSxNQUMxQyxHQUFHO0FBQUEsTUFDSDtBQUFBLE1BQ0E7QUFBQSxNQUNBO0FBQUEsTUFDQTtBQUFBLE1BQ0E7QUFBQSxNQUNBO0FBQUEsTUFDQTtBQUFBLE1BQ0E7QUFBQSxNQUNBO0FBQUEsTUFDQTtBQUFBLE1BQ0E7QUFBQSxNQUNBO0FBQUEsTUFDQTtBQUFBLE1BQ0E7QUFBQSxJQUNEO0FBQUE7QUFBQTs7O0FDNWJPLFNBQVMsa0NBQWtDO0FBQ2pELFFBQU0sUUFBUSxJQUFJLE1BQU07QUFBQTtBQUFBLHFEQUE0TDtBQUVwTixRQUFNLE9BQU87QUFFYixRQUFNO0FBQ1A7QUFNTyxTQUFTLGdCQUFnQjtBQUMvQixRQUFNLFFBQVEsSUFBSSxNQUFNO0FBQUE7QUFBQSxtQ0FBaUg7QUFFekksUUFBTSxPQUFPO0FBRWIsUUFBTTtBQUNQO0FBbUJPLFNBQVMsa0JBQWtCO0FBQ2pDLFFBQU0sUUFBUSxJQUFJLE1BQU07QUFBQTtBQUFBLHFDQUFrSjtBQUUxSyxRQUFNLE9BQU87QUFFYixRQUFNO0FBQ1A7QUFnRE8sU0FBUyxjQUFjO0FBQzdCLFFBQU0sUUFBUSxJQUFJLE1BQU07QUFBQTtBQUFBLGlDQUFvSjtBQUU1SyxRQUFNLE9BQU87QUFFYixRQUFNO0FBQ1A7QUFNTyxTQUFTLG9CQUFvQjtBQUNuQyxRQUFNLFFBQVEsSUFBSSxNQUFNO0FBQUE7QUFBQSx1Q0FBMkc7QUFFbkksUUFBTSxPQUFPO0FBRWIsUUFBTTtBQUNQO0FBbUJPLFNBQVMsMEJBQTBCO0FBQ3pDLFFBQU0sUUFBUSxJQUFJLE1BQU07QUFBQTtBQUFBLDZDQUE4RztBQUV0SSxRQUFNLE9BQU87QUFFYixRQUFNO0FBQ1A7QUE5SUEsSUFBQUMsZUFBQTtBQUFBO0FBQUE7QUFFQTtBQUFBO0FBQUE7OztBQ1VPLFNBQVMsZ0JBQWdCLEdBQUc7QUFDbEMsZ0JBQWM7QUFDZjtBQVVPLFNBQVMsaUJBQWlCQyxVQUFTLElBQUk7QUFDN0MsTUFBSSxtQkFBbUI7QUFDdkIsTUFBSSxvQkFBb0I7QUFDeEIsZ0JBQWNBO0FBQ2QsYUFBVztBQUVYLE1BQUk7QUFDSCxXQUFPLEdBQUc7QUFBQSxFQUNYLFVBQUU7QUFDRCxrQkFBYztBQUNkLGVBQVc7QUFBQSxFQUNaO0FBQ0Q7QUFrQk8sU0FBUyxXQUFXLEtBQUs7QUFDL0IsUUFBTSxjQUFjLHdCQUF3QixhQUFhLFlBQVk7QUFDckUsUUFBTTtBQUFBO0FBQUEsSUFBMkIsWUFBWSxJQUFJLEdBQUc7QUFBQTtBQUVwRCxTQUFPO0FBQ1I7QUFtQ08sU0FBUyxLQUFLLElBQUk7QUFDeEIsZ0JBQWMsRUFBRSxHQUFHLGFBQWEsR0FBRyxNQUFNLEdBQUcsTUFBTSxHQUFHLE1BQU07QUFFM0QsTUFBSSxPQUFnQjtBQUNuQixnQkFBWSxXQUFXO0FBQ3ZCLGdCQUFZLFVBQVUsWUFBWSxHQUFHO0FBQUEsRUFDdEM7QUFDRDtBQUVPLFNBQVMsTUFBTTtBQUNyQjtBQUFBLEVBQXlDLFlBQWE7QUFDdkQ7QUF6R0EsSUFNVyxhQUdQO0FBVEosSUFBQUMsZ0JBQUE7QUFBQTtBQUFBO0FBQ0E7QUFDQTtBQUlPLElBQUksY0FBYztBQUd6QixJQUFJLFdBQVc7QUFBQTtBQUFBOzs7QUNNUixTQUFTLHNCQUFzQixLQUFLLE9BQU87QUFDakQsTUFBSSxPQUFnQjtBQUNuQixZQUFRO0FBQUEsTUFDUDtBQUFBLHNDQUF5RSxHQUFHO0FBQUE7QUFBQTtBQUFBLEVBRzdFLEtBQUs7QUFBQTtBQUFBLE1BQ0o7QUFBQSxNQUNBO0FBQUEsSUFDRDtBQUFBLEVBQ0QsT0FBTztBQUNOLFlBQVEsS0FBSyw0Q0FBNEM7QUFBQSxFQUMxRDtBQUNEO0FBNUJBO0FBQUE7QUFBQTtBQUVBO0FBQUE7QUFBQTs7O0FDWU8sU0FBUyxxQkFBcUI7QUFDcEMsUUFBTSxRQUFRLFdBQVcsS0FBSyxTQUFTO0FBRXZDLE1BQUksQ0FBQyxPQUFPO0FBQ1gsSUFBRSx3QkFBd0I7QUFBQSxFQUMzQjtBQUVBLFNBQU87QUFDUjtBQU9BLFNBQXNCLG9CQUFvQixJQUFJO0FBQUE7QUFDN0MsY0FBVTtBQUFBLE1BQ1QsWUFBWTtBQUFBLFFBQ1gsUUFBUSxvQkFBSSxJQUFJO0FBQUEsUUFDaEIsYUFBYSxDQUFDO0FBQUEsUUFDZCxxQkFBcUIsb0JBQUksSUFBSTtBQUFBLE1BQzlCO0FBQUEsSUFDRDtBQUVBLFFBQUksZ0JBQWdCLEdBQUc7QUFDdEIsWUFBTSxFQUFFLFNBQVMsUUFBUSxJQUFJLFNBQVM7QUFDdEMsWUFBTSxrQkFBa0I7QUFDeEIsdUJBQWlCO0FBQ2pCLFlBQU07QUFDTixhQUFPLEdBQUcsRUFBRSxRQUFRLE9BQU87QUFBQSxJQUM1QjtBQUVBLFFBQUk7QUFDSCxVQUFJLFFBQVEsTUFBTTtBQUNqQixRQUFFLGdDQUFnQztBQUFBLE1BQ25DO0FBQ0EsYUFBTyxJQUFJLElBQUksU0FBUyxFQUFFO0FBQUEsSUFDM0IsVUFBRTtBQUNELGdCQUFVO0FBQUEsSUFDWDtBQUFBLEVBQ0Q7QUFBQTtBQVdPLFNBQVNDLHVCQUFzQjtBQU9yQyxpQkFBZSw2Q0FBTyxrQkFBa0IsT0FDdEMsS0FBSyxDQUFDLFVBQVU7QUFDaEIsVUFBTSxJQUFJLE1BQU0sa0JBQWtCO0FBQUEsRUFDbkMsQ0FBQyxFQUNBLEtBQUssTUFBTSxJQUFJO0FBQ2pCLFNBQU87QUFDUjtBQUdBLFNBQVMsa0JBQWtCO0FBRzFCLFNBQU8sQ0FBQyxDQUFDLFdBQVcsU0FBUyxVQUFVO0FBQ3hDO0FBckZBLElBUUksZ0JBR0EsU0E4Q0EsS0FFQTtBQTNESjtBQUFBO0FBQUE7QUFJQTtBQUNBLElBQUFDO0FBR0EsSUFBSSxpQkFBaUI7QUFHckIsSUFBSSxVQUFVO0FBOENkLElBQUksTUFBTTtBQUVWLElBQUksYUFBYTtBQUFBO0FBQUE7OztBQ2pEakIsU0FBc0IsT0FBTyxNQUFNO0FBQUE7QUFDbEMscUJBQWlCLElBQUksWUFBWTtBQUdqQyxlQUFXLFdBQVcsUUFBUSxRQUFRLFNBQ25DLFdBQVc7QUFBQTtBQUFBO0FBQUEsT0FHWCxNQUFNLGtCQUFrQixhQUFhLEdBQUc7QUFBQTtBQUUzQyxVQUFNLGNBQWMsTUFBTSxPQUFPLE9BQU8sT0FBTyxXQUFXLGFBQWEsT0FBTyxJQUFJLENBQUM7QUFFbkYsV0FBTyxjQUFjLFdBQVc7QUFBQSxFQUNqQztBQUFBO0FBTU8sU0FBUyxjQUFjLE9BQU87QUFHcEMsTUFBSSxDQUFDLGlCQUFXLFdBQVcsUUFBUTtBQUVsQyxXQUFPLFdBQVcsT0FBTyxLQUFLLEtBQUssRUFBRSxTQUFTLFFBQVE7QUFBQSxFQUN2RDtBQUVBLE1BQUksU0FBUztBQUViLFdBQVMsSUFBSSxHQUFHLElBQUksTUFBTSxRQUFRLEtBQUs7QUFDdEMsY0FBVSxPQUFPLGFBQWEsTUFBTSxDQUFDLENBQUM7QUFBQSxFQUN2QztBQUVBLFNBQU8sS0FBSyxNQUFNO0FBQ25CO0FBNUNBLElBRUksY0FFQSxRQUdFO0FBUE47QUFBQTtBQUFBO0FBQUE7QUFPQSxJQUFNLG9CQUFvQixDQUFDLGdCQUFnQjtBQUFBO0FBQUEsTUFBMEIsUUFBMUIsUUFBMEIsV0FBVztBQUFBO0FBQUE7QUFBQTs7O0FDOEV6RSxTQUFTLEdBQUcsWUFBWSxRQUFRO0FBQ3RDLE1BQUksQ0FBQyxNQUFNLFFBQVEsT0FBTyxLQUFLLENBQUMsTUFBTSxRQUFRLFFBQVEsR0FBRyxHQUFHO0FBQzNELFVBQU0sSUFBSTtBQUFBLE1BQ1Q7QUFBQSxJQUNEO0FBQUEsRUFDRDtBQUNBLFNBQU8sRUFBRSxDQUFDLE1BQU0sR0FBRyxJQUFJLGlCQUFpQixTQUFTLE1BQU0sRUFBRTtBQUMxRDtBQTVGQSxJQUFNLFFBRU87QUFGYjtBQUFBO0FBQUE7QUFBQSxJQUFNLFNBQVMsdUJBQU8sa0JBQWtCO0FBRWpDLElBQU0sbUJBQU4sTUFBTSxrQkFBaUI7QUFBQTtBQUFBO0FBQUE7QUFBQTtBQUFBLE1BSzdCLFlBQVksU0FBUyxRQUFRO0FBQzVCLGFBQUssVUFBVTtBQUNmLGFBQUssU0FBUztBQUFBLE1BQ2Y7QUFBQTtBQUFBO0FBQUE7QUFBQSxNQUtBLE9BQU8sSUFBSTtBQUNWLGNBQU0sRUFBRSxTQUFTLE9BQU8sSUFBSTtBQUM1QixZQUFJLFNBQVMsUUFBUSxDQUFDO0FBQ3RCLGlCQUFTLElBQUksR0FBRyxJQUFJLE9BQU8sUUFBUSxLQUFLO0FBQ3ZDLGdCQUFNLFFBQVEsT0FBTyxDQUFDO0FBQ3RCLG9CQUFVLGtCQUFpQixZQUFZLEtBQUssSUFDekMsa0JBQWlCLEtBQUssS0FBSyxFQUFFLE9BQU8sRUFBRSxJQUN0QyxHQUFHLEtBQUs7QUFDWCxvQkFBVSxRQUFRLElBQUksQ0FBQztBQUFBLFFBQ3hCO0FBQ0EsZUFBTztBQUFBLE1BQ1I7QUFBQTtBQUFBO0FBQUE7QUFBQTtBQUFBO0FBQUEsTUFPQSxNQUFNLElBQUksVUFBVSxXQUFXO0FBQzlCLGNBQU0sRUFBRSxTQUFTLE9BQU8sSUFBSTtBQUU1QixZQUFJLENBQUMsVUFBVSxJQUFJLE9BQU8sR0FBRztBQUM1QixvQkFBVSxJQUFJLE9BQU87QUFDckIscUJBQVcsVUFBVSxTQUFTO0FBRTdCLGtCQUFNLFVBQVUsT0FBTztBQUFBLGNBQ3RCO0FBQUEsY0FDQSxDQUFDLFFBQVEsS0FBSyxlQUFlO0FBQzVCLHNCQUFNLE9BQU8sU0FBUyxPQUFPLFlBQVksRUFBRTtBQUMzQyx1QkFBTyxPQUFPLE1BQU0sT0FBTyxhQUFhLElBQUksSUFBSTtBQUFBLGNBQ2pEO0FBQUEsWUFDRDtBQUVBLHVCQUFXLFFBQVEsUUFBUSxNQUFNLG1CQUFtQixLQUFLLENBQUMsRUFBRyxVQUFTLElBQUksSUFBSTtBQUFBLFVBQy9FO0FBQUEsUUFDRDtBQUNBLG1CQUFXLFNBQVMsUUFBUTtBQUMzQixjQUFJLGtCQUFpQixZQUFZLEtBQUssR0FBRztBQUN4Qyw4QkFBaUIsS0FBSyxLQUFLLEVBQUUsTUFBTSxJQUFJLFVBQVUsU0FBUztBQUFBLFVBQzNELE9BQU87QUFDTixlQUFHLEtBQUs7QUFBQSxVQUNUO0FBQUEsUUFDRDtBQUFBLE1BQ0Q7QUFBQTtBQUFBO0FBQUE7QUFBQTtBQUFBLE1BTUEsT0FBTyxZQUFZLE9BQU87QUFDekIsZUFBTyxPQUFPLFVBQVUsWUFBWSxVQUFVLFFBQVEsVUFBVTtBQUFBLE1BQ2pFO0FBQUE7QUFBQTtBQUFBO0FBQUE7QUFBQSxNQU1BLE9BQU8sS0FBSyxVQUFVO0FBQ3JCLFlBQUksQ0FBQyxrQkFBaUIsWUFBWSxRQUFRLEdBQUc7QUFDNUMsZ0JBQU0sSUFBSSxVQUFVLDZCQUE2QjtBQUFBLFFBQ2xEO0FBQ0EsZUFBTyxTQUFTLE1BQU07QUFBQSxNQUN2QjtBQUFBLElBQ0Q7QUFBQTtBQUFBOzs7QUM5RUEsSUFVYSxlQUNBO0FBWGIsSUFBQUMsa0JBQUE7QUFBQTtBQUFBO0FBVU8sSUFBTSxnQkFBZ0IsS0FBSyxLQUFLO0FBQ2hDLElBQU0sa0JBQWtCLGdCQUFnQjtBQUFBO0FBQUE7OztBQ3NDeEMsU0FBUyxZQUFZLE1BQU0sZ0JBQWdCO0FBRWpELFFBQU0sT0FBTyxDQUFDO0FBRWQsV0FBUyxJQUFJLEdBQUcsSUFBSSxLQUFLLFFBQVEsS0FBSyxHQUFHO0FBQ3hDLFVBQU0sVUFBVSxLQUFLLENBQUM7QUFFdEIsUUFBSSxZQUFZLFNBQVM7QUFDeEIsV0FBSyxLQUFLLFFBQVEsZUFBZSxLQUFLLEVBQUUsQ0FBQyxDQUFDLENBQUMsR0FBRztBQUFBLElBQy9DLFdBQVcsT0FBTyxZQUFZLFVBQVU7QUFDdkMsV0FBSyxLQUFLLElBQUksT0FBTyxHQUFHO0FBQUEsSUFDekIsT0FBTztBQUNOLFdBQUssS0FBSyxjQUFjLE9BQU8sQ0FBQztBQUFBLElBQ2pDO0FBQUEsRUFDRDtBQUVBLFNBQU87QUFDUjtBQUdPLFNBQVMsYUFBYSxPQUFPO0FBQ25DLFNBQU8sVUFBVSxRQUFTLE9BQU8sVUFBVSxZQUFZLE9BQU8sVUFBVTtBQUN6RTtBQU9PLFNBQVMsZ0JBQWdCLE9BQU87QUFDdEMsUUFBTSxRQUFRLE9BQU8sZUFBZSxLQUFLO0FBRXpDLFNBQ0MsVUFBVSxPQUFPLGFBQ2pCLFVBQVUsUUFDVixPQUFPLGVBQWUsS0FBSyxNQUFNLFFBQ2pDLE9BQU8sb0JBQW9CLEtBQUssRUFBRSxLQUFLLEVBQUUsS0FBSyxJQUFJLE1BQU07QUFFMUQ7QUFHTyxTQUFTLFNBQVMsT0FBTztBQUMvQixTQUFPLE9BQU8sVUFBVSxTQUFTLEtBQUssS0FBSyxFQUFFLE1BQU0sR0FBRyxFQUFFO0FBQ3pEO0FBR08sU0FBUyxVQUFVLE9BQU87QUFDaEMsU0FBTyxPQUFPLFdBQVcsZUFBZSxPQUFPLFNBQVMsS0FBSztBQUM5RDtBQVFPLFNBQVMsdUJBQXVCLFFBQVE7QUFDOUMsU0FBTyxrQkFBa0IsZUFBZSxnQkFBZ0IsZUFBZSxjQUFjLE1BQU07QUFDNUY7QUFHTyxTQUFTLFNBQVMsT0FBTztBQUMvQixNQUFJLE9BQU87QUFFWCxLQUFHO0FBQ0YsV0FBTyxXQUFXLFFBQVEsV0FBVyxNQUFNLElBQUk7QUFDL0MsWUFBUSxDQUFDLEVBQUUsUUFBUSxXQUFXLFVBQVU7QUFBQSxFQUN6QyxTQUFTLFNBQVM7QUFFbEIsU0FBTyxlQUFlLEtBQUssSUFBSSxJQUFJLEdBQUcsSUFBSSxNQUFNO0FBQ2pEO0FBOEJBLFNBQVMsV0FBVyxNQUFNO0FBQ3pCLFNBQU8sWUFBWSxJQUFJO0FBQ3hCO0FBR08sU0FBUyxpQkFBaUIsS0FBSztBQUVyQyxNQUFJLENBQUMsYUFBYSxLQUFLLEdBQUcsS0FBSyxlQUFlLEdBQUcsRUFBRyxRQUFPLElBQUksR0FBRztBQUVsRSxTQUFPLEtBQUssVUFBVSxHQUFHLEVBQUUsUUFBUSxpQkFBaUIsVUFBVTtBQUMvRDtBQTRCTyxTQUFTLG1CQUFtQixRQUFRO0FBQzFDLFFBQU0sVUFBVSxPQUFPLHNCQUFzQixNQUFNO0FBR25ELFNBQU8sUUFBUSxXQUFXLElBQ3ZCLFVBQ0EsUUFBUSxPQUFPLENBQUMsV0FBVyxPQUFPLHlCQUF5QixRQUFRLE1BQU0sR0FBRyxVQUFVO0FBQzFGO0FBS0EsU0FBUyxjQUFjLEtBQUs7QUFDM0IsU0FBTyxjQUFjLEtBQUssR0FBRyxJQUFJLE1BQU0sTUFBTSxNQUFNLEtBQUssVUFBVSxHQUFHLElBQUk7QUFDMUU7QUFHTyxTQUFTLHFCQUFxQixHQUFHO0FBQ3ZDLE1BQUksQ0FBQyxPQUFPLFVBQVUsQ0FBQyxFQUFHLFFBQU87QUFDakMsTUFBSSxJQUFJLEVBQUcsUUFBTztBQUNsQixNQUFJLElBQUksZ0JBQWlCLFFBQU87QUFDaEMsU0FBTztBQUNSO0FBV0EsU0FBUyw0QkFBNEIsR0FBRztBQUN2QyxNQUFJLEVBQUUsV0FBVyxFQUFHLFFBQU87QUFDM0IsTUFBSSxFQUFFLFNBQVMsS0FBSyxFQUFFLFdBQVcsQ0FBQyxNQUFNLEdBQUksUUFBTztBQUNuRCxXQUFTLElBQUksR0FBRyxJQUFJLEVBQUUsUUFBUSxLQUFLO0FBQ2xDLFVBQU0sSUFBSSxFQUFFLFdBQVcsQ0FBQztBQUN4QixRQUFJLElBQUksTUFBTSxJQUFJLEdBQUksUUFBTztBQUFBLEVBQzlCO0FBR0EsU0FBTyxxQkFBcUIsQ0FBQyxDQUFDO0FBQy9CO0FBTUEsU0FBUyxnQkFBZ0IsTUFBTTtBQUM5QixXQUFTLElBQUksS0FBSyxTQUFTLEdBQUcsS0FBSyxHQUFHLEtBQUs7QUFDMUMsUUFBSSw0QkFBNEIsS0FBSyxDQUFDLENBQUMsR0FBRztBQUN6QztBQUFBLElBQ0Q7QUFBQSxFQUNEO0FBQ0EsU0FBTyxJQUFJO0FBQ1o7QUFNTyxTQUFTLG9CQUFvQixPQUFPO0FBQzFDLFFBQU0sT0FBTyxPQUFPLEtBQUssS0FBSztBQUM5QixPQUFLLFNBQVMsZ0JBQWdCLElBQUk7QUFDbEMsU0FBTztBQUNSO0FBN1BBLElBRU0sWUFDQSxnQkFJTyxTQVlBLGNBb0JBLFNBa0NQLG9CQW9EQSxjQUtBLFdBR0EsZ0JBVUEsaUJBR0EsYUFrREE7QUFwTU4sSUFBQUMsY0FBQTtBQUFBO0FBQUE7QUFBQSxJQUFBQztBQUVBLElBQU0sYUFBYTtBQUNuQixJQUFNLGlCQUNMO0FBR00sSUFBTSxVQUFVO0FBQUEsTUFDdEIsS0FBSztBQUFBLE1BQ0wsTUFBTTtBQUFBLE1BQ04sTUFBTTtBQUFBLE1BQ04sTUFBTTtBQUFBLE1BQ04sTUFBTTtBQUFBLE1BQ04sTUFBTTtBQUFBLE1BQ04sS0FBTTtBQUFBLE1BQ04sVUFBVTtBQUFBLE1BQ1YsVUFBVTtBQUFBLElBQ1g7QUFFTyxJQUFNLGVBQU4sY0FBMkIsTUFBTTtBQUFBO0FBQUE7QUFBQTtBQUFBO0FBQUE7QUFBQTtBQUFBLE1BT3ZDLFlBQVksU0FBUyxNQUFNLE9BQU8sTUFBTTtBQUN2QyxjQUFNLE9BQU87QUFDYixhQUFLLE9BQU87QUFDWixhQUFLLE9BQU8sS0FBSyxLQUFLLEVBQUU7QUFDeEIsYUFBSyxRQUFRO0FBQ2IsYUFBSyxPQUFPO0FBQUEsTUFDYjtBQUFBLElBQ0Q7QUFNTyxJQUFNLFVBQVUsdUJBQU87QUFrQzlCLElBQU0scUJBQXFDLHVCQUFPLG9CQUFvQixPQUFPLFNBQVMsRUFDcEYsS0FBSyxFQUNMLEtBQUssSUFBSTtBQWtEWCxJQUFNLGVBQWU7QUFLckIsSUFBTSxZQUFZO0FBR2xCLElBQU0saUJBQ0wsT0FBTyxPQUFPLFVBQVUsaUJBQWlCLGFBQ3RDLENBQUMsUUFBUSxJQUFJLGFBQWEsSUFDMUIsQ0FBQyxRQUFRLENBQUMsVUFBVSxLQUFLLEdBQUc7QUFPaEMsSUFBTSxrQkFBa0I7QUFHeEIsSUFBTSxjQUFjLEVBQUUsS0FBSyxXQUFXLFVBQVUsV0FBVyxVQUFVLFVBQVU7QUFrRC9FLElBQU0sZ0JBQWdCO0FBQUE7QUFBQTs7O0FDdktmLFNBQVMsT0FBTyxPQUFPLFVBQVU7QUFFdkMsUUFBTSxRQUFRLG9CQUFJLElBQUk7QUFDdEIsUUFBTSxXQUFXLG9CQUFJLElBQUk7QUFDekIsUUFBTSxZQUFZLG9CQUFJLElBQUk7QUFDMUIsUUFBTSxPQUFPLG9CQUFJLElBQUk7QUFLckIsUUFBTSxPQUFPLENBQUM7QUFHZCxRQUFNLFNBQVMsb0JBQUksSUFBSTtBQU92QixXQUFTLE1BQU0sU0FBUyxPQUFPO0FBQzlCLFVBQU0sT0FBTyxZQUFZLE1BQU0sQ0FBQyxRQUFTLGFBQWEsR0FBRyxJQUFJLG9CQUFvQixHQUFHLElBQUksS0FBTTtBQUM5RixVQUFNLElBQUksYUFBYSxTQUFTLE1BQU0sT0FBTyxLQUFLO0FBQUEsRUFDbkQ7QUFHQSxNQUFJO0FBRUosTUFBSTtBQUdKLFdBQVMsMkJBQTJCLE9BQU87QUFDMUMsUUFDRSxPQUFPLFVBQVUsWUFBWSxNQUFNLFVBQVUscUJBQzlDLE9BQU8sVUFBVSxVQUNoQjtBQUNELHFCQUFlLG9CQUFJLElBQUk7QUFDdkIsVUFBSSxVQUFVLFdBQVcsSUFBSSxLQUFLO0FBQ2xDLFVBQUksWUFBWSxRQUFXO0FBQzFCLGtCQUFVLG9CQUFvQixLQUFLO0FBQ25DLG1CQUFXLElBQUksT0FBTyxPQUFPO0FBQUEsTUFDOUI7QUFDQSxhQUFPO0FBQUEsSUFDUjtBQUNBLFdBQU8sb0JBQW9CLEtBQUs7QUFBQSxFQUNqQztBQUdBLFdBQVMsS0FBSyxPQUFPO0FBQ3BCLFFBQUksQ0FBQyxhQUFhLEtBQUssR0FBRztBQUN6QixVQUFJLEtBQUssSUFBSSxLQUFLLEdBQUc7QUFDcEIsWUFBSSxDQUFDLE1BQU0sSUFBSSxLQUFLLEVBQUcsT0FBTSxJQUFJLE9BQU8sRUFBRTtBQUMxQztBQUFBLE1BQ0Q7QUFFQSxXQUFLLElBQUksS0FBSztBQUVkLFVBQUksVUFBVTtBQUNiLGNBQU0sV0FBVyxTQUFTLE9BQU8sRUFBRTtBQUVuQyxZQUFJLFVBQVU7QUFDYixnQkFBTSxTQUFTLGlCQUFpQixLQUFLLFFBQVE7QUFDN0MsaUJBQU8sSUFBSSxPQUFPLE1BQU07QUFDeEIsaUJBQU8sTUFBTSxNQUFNLFVBQVUsU0FBUztBQUN0QztBQUFBLFFBQ0Q7QUFFQSxZQUFJLGFBQWEsVUFBYSxhQUFhLFFBQVEsYUFBYSxPQUFPO0FBQ3RFLGdCQUFNLElBQUksVUFBVSxnQ0FBZ0M7QUFBQSxRQUNyRDtBQUFBLE1BQ0Q7QUFFQSxVQUFJLE9BQU8sVUFBVSxZQUFZO0FBQ2hDLGNBQU0sK0JBQStCLEtBQUs7QUFBQSxNQUMzQztBQUVBLFlBQU0sT0FBTyxTQUFTLEtBQUs7QUFFM0IsY0FBUSxNQUFNO0FBQUEsUUFDYixLQUFLO0FBQUEsUUFDTCxLQUFLO0FBQ0osZUFBSyxNQUFNLFFBQVEsQ0FBQztBQUNwQjtBQUFBLFFBRUQsS0FBSztBQUFBLFFBQ0wsS0FBSztBQUFBLFFBQ0wsS0FBSztBQUFBLFFBQ0wsS0FBSztBQUFBLFFBQ0wsS0FBSztBQUFBLFFBQ0wsS0FBSztBQUNKO0FBQUEsUUFFRCxLQUFLO0FBRUoscUJBQVcsS0FBSyxvQkFBb0IsS0FBSyxHQUFHO0FBQzNDLGlCQUFLLEtBQUssQ0FBQyxDQUFDO0FBQ1osaUJBQUssTUFBTSxDQUFDLENBQUM7QUFDYixpQkFBSyxJQUFJO0FBQUEsVUFDVjtBQUNBO0FBQUEsUUFFRCxLQUFLO0FBQ0oscUJBQVdDLFVBQVMsTUFBTyxNQUFLQSxNQUFLO0FBQ3JDO0FBQUEsUUFFRCxLQUFLO0FBQ0oscUJBQVcsQ0FBQyxLQUFLQSxNQUFLLEtBQUssT0FBTztBQUNqQyxpQkFBSyxLQUFLLFNBQVMsR0FBRztBQUN0QixpQkFBSyxHQUFHO0FBQ1IsaUJBQUtBLE1BQUs7QUFDVixpQkFBSyxJQUFJO0FBQ1QsaUJBQUssSUFBSTtBQUFBLFVBQ1Y7QUFDQTtBQUFBLFFBRUQsS0FBSztBQUFBLFFBQ0wsS0FBSztBQUFBLFFBQ0wsS0FBSztBQUFBLFFBQ0wsS0FBSztBQUFBLFFBQ0wsS0FBSztBQUFBLFFBQ0wsS0FBSztBQUFBLFFBQ0wsS0FBSztBQUFBLFFBQ0wsS0FBSztBQUFBLFFBQ0wsS0FBSztBQUFBLFFBQ0wsS0FBSztBQUFBLFFBQ0wsS0FBSztBQUFBLFFBQ0wsS0FBSztBQUFBLFFBQ0wsS0FBSztBQUVKLGNBQUksQ0FBQyxVQUFVLEtBQUssRUFBRyxNQUFLLE1BQU0sTUFBTTtBQUN4QztBQUFBLFFBRUQsS0FBSztBQUNKO0FBQUEsUUFFRCxLQUFLO0FBQUEsUUFDTCxLQUFLO0FBQUEsUUFDTCxLQUFLO0FBQUEsUUFDTCxLQUFLO0FBQUEsUUFDTCxLQUFLO0FBQUEsUUFDTCxLQUFLO0FBQUEsUUFDTCxLQUFLO0FBQUEsUUFDTCxLQUFLO0FBQ0o7QUFBQSxRQUVEO0FBQ0MsY0FBSSxDQUFDLGdCQUFnQixLQUFLLEdBQUc7QUFDNUIsa0JBQU0sd0NBQXdDLEtBQUs7QUFBQSxVQUNwRDtBQUVBLGNBQUksbUJBQW1CLEtBQUssRUFBRSxTQUFTLEdBQUc7QUFDekMsa0JBQU0sNkNBQTZDLEtBQUs7QUFBQSxVQUN6RDtBQUVBLHFCQUFXLE9BQU8sT0FBTyxLQUFLLEtBQUssR0FBRztBQUNyQyxnQkFBSSxRQUFRLGFBQWE7QUFDeEIsb0JBQU0sZ0RBQWdELEtBQUs7QUFBQSxZQUM1RDtBQUVBLGlCQUFLLEtBQUssR0FBRztBQUNiLGlCQUFLLE1BQU0sR0FBRyxDQUFDO0FBQ2YsaUJBQUssSUFBSTtBQUFBLFVBQ1Y7QUFBQSxNQUNGO0FBQUEsSUFDRCxXQUFXLE9BQU8sVUFBVSxVQUFVO0FBQ3JDLFlBQU0sdUNBQXVDLEtBQUs7QUFBQSxJQUNuRCxXQUNFLE9BQU8sVUFBVSxZQUFZLE1BQU0sVUFBVSxxQkFDOUMsT0FBTyxVQUFVLFVBQ2hCO0FBQ0QsMkJBQXFCLG9CQUFJLElBQUk7QUFDN0IsdUJBQWlCLElBQUksUUFBUSxpQkFBaUIsSUFBSSxLQUFLLEtBQUssS0FBSyxDQUFDO0FBQUEsSUFDbkU7QUFBQSxFQUNEO0FBRUEsT0FBSyxLQUFLO0FBRVYsTUFBSSxhQUFhO0FBQ2pCLFdBQVMsWUFBWTtBQUNwQixRQUFJO0FBQ0osT0FBRztBQUNGLGFBQU8sU0FBUyxZQUFZO0FBQUEsSUFDN0IsU0FBUyxTQUFTLElBQUksSUFBSTtBQUMxQixXQUFPO0FBQUEsRUFDUjtBQUdBLGFBQVcsU0FBUyxNQUFNLEtBQUssRUFBRyxPQUFNLElBQUksT0FBTyxVQUFVLENBQUM7QUFDOUQsTUFBSSxrQkFBa0I7QUFDckIsZUFBVyxDQUFDLE9BQU8sS0FBSyxLQUFLLGtCQUFrQjtBQUM5QyxVQUFJLFFBQVEsRUFBRztBQUNmLFlBQU0sT0FBTyxVQUFVO0FBQ3ZCLFlBQU0sU0FBUywyQkFBMkIsS0FBSyxFQUFFO0FBRWpELFVBQUksU0FBUyxRQUFRLFVBQVUsUUFBUSxLQUFLLEtBQUssU0FBUyxHQUFJLE9BQU0sSUFBSSxPQUFPLElBQUk7QUFBQSxJQUNwRjtBQUFBLEVBQ0Q7QUFHQSxPQUFLLE1BQU07QUFDWCxRQUFNLFdBQVcsT0FBTyxPQUFPLElBQUksb0JBQUksSUFBSSxJQUFJO0FBRy9DLFFBQU0sZUFBZSxvQkFBSSxJQUFJO0FBRzdCLFFBQU0sYUFBYSxDQUFDO0FBTXBCLFdBQVMsVUFBVSxPQUFPO0FBQ3pCLFVBQU0sT0FBTyxNQUFNLElBQUksS0FBSztBQUU1QixRQUFJLE1BQU07QUFDVCxVQUFJLENBQUMsS0FBSyxJQUFJLEtBQUssR0FBRztBQUNyQixZQUFJLGFBQWEsS0FBSyxHQUFHO0FBQ3hCLGVBQUssSUFBSSxLQUFLO0FBQ2QscUJBQVcsS0FBSyxPQUFPLElBQUksSUFBSSwyQkFBMkIsS0FBSyxDQUFDLEVBQUU7QUFDbEUsaUJBQU87QUFBQSxRQUNSO0FBQ0EsY0FBTSxPQUFPLE9BQU8sSUFBSSxLQUFLLElBQUksT0FBTyxTQUFTLEtBQUs7QUFFdEQsZ0JBQVEsTUFBTTtBQUFBLFVBQ2IsS0FBSztBQUNKLGlCQUFLLElBQUksS0FBSztBQUNkLHVCQUFXO0FBQUEsY0FDVixPQUFPLElBQUksSUFBSSxPQUFPLGVBQWUsS0FBSyxNQUFNLE9BQU8sd0JBQXdCLElBQUk7QUFBQSxZQUNwRjtBQUNBLG1CQUFPLEtBQUssS0FBSyxFQUFFLFFBQVEsQ0FBQyxRQUFRO0FBQ25DLHlCQUFXLEtBQUssR0FBRyxJQUFJLEdBQUcsVUFBVSxHQUFHLENBQUMsSUFBSSxVQUFVLE1BQU0sR0FBRyxDQUFDLENBQUMsRUFBRTtBQUFBLFlBQ3BFLENBQUM7QUFDRDtBQUFBLFVBRUQsS0FBSyxTQUFTO0FBQ2IsaUJBQUssSUFBSSxLQUFLO0FBQ2Qsa0JBQU0sVUFBVSxvQkFBb0IsS0FBSztBQUN6QyxrQkFBTSxRQUNMLE1BQU0sU0FBUyxLQUFLLElBQUksUUFBUSxTQUM3Qix1QkFBdUIsTUFBTSxNQUFNLElBQ25DLFNBQVMsTUFBTSxNQUFNO0FBQ3pCLHVCQUFXLEtBQUssT0FBTyxJQUFJLElBQUksS0FBSyxFQUFFO0FBQ3RDLHVCQUFXLEtBQUssU0FBUztBQUN4Qix5QkFBVyxLQUFLLEdBQUcsSUFBSSxJQUFJLENBQUMsS0FBSyxVQUFVLE1BQU0sQ0FBQyxDQUFDLENBQUMsRUFBRTtBQUFBLFlBQ3ZEO0FBQ0E7QUFBQSxVQUNEO0FBQUEsVUFFQSxLQUFLO0FBQUEsVUFDTCxLQUFLLE9BQU87QUFDWCxpQkFBSyxJQUFJLEtBQUs7QUFFZCxrQkFBTSxVQUFVLENBQUM7QUFDakIsZ0JBQUksY0FBYztBQUNsQixnQkFBSSxrQkFBa0I7QUFJdEIsa0JBQU0sYUFBYSxNQUFNO0FBQ3hCLGtCQUFJLFlBQWE7QUFDakIsNEJBQWM7QUFDZCwyQkFBYSxPQUFPLEtBQUs7QUFDekIseUJBQVc7QUFBQSxnQkFDVixPQUFPLElBQUksUUFBUSxJQUFJLEdBQUcsUUFBUSxTQUFTLEtBQUssUUFBUSxLQUFLLEdBQUcsQ0FBQyxPQUFPLEVBQUU7QUFBQSxjQUMzRTtBQUFBLFlBQ0Q7QUFFQSx5QkFBYSxJQUFJLE9BQU8sVUFBVTtBQUVsQyx1QkFBVyxTQUFTLE9BQU87QUFDMUIsb0JBQU0sT0FDTCxTQUFTLFFBQVEsR0FBRyxVQUFVLE1BQU0sQ0FBQyxDQUFDLENBQUMsSUFBSSxVQUFVLE1BQU0sQ0FBQyxDQUFDLENBQUMsS0FBSyxVQUFVLEtBQUs7QUFFbkYsa0JBQUksQ0FBQyxhQUFhO0FBQ2pCLHdCQUFRLEtBQUssU0FBUyxRQUFRLElBQUksSUFBSSxNQUFNLElBQUk7QUFBQSxjQUNqRCxPQUFPO0FBQ04sc0JBQU0sT0FBTyxJQUFJLFNBQVMsUUFBUSxRQUFRLEtBQUssSUFBSSxJQUFJO0FBQ3ZELG9CQUFJLG9CQUFvQixXQUFXLFNBQVMsR0FBRztBQUM5Qyw2QkFBVyxlQUFlLEtBQUs7QUFBQSxnQkFDaEMsT0FBTztBQUNOLG9DQUFrQixXQUFXLEtBQUssT0FBTyxJQUFJLElBQUk7QUFBQSxnQkFDbEQ7QUFBQSxjQUNEO0FBQUEsWUFDRDtBQUVBLHVCQUFXO0FBQ1g7QUFBQSxVQUNEO0FBQUEsVUFFQTtBQUNDLGtCQUFNQyxPQUFNLG1CQUFtQixLQUFLO0FBQ3BDLGdCQUFJLENBQUMsS0FBSyxJQUFJLEtBQUssRUFBRyxZQUFXLEtBQUssT0FBTyxJQUFJLElBQUlBLElBQUcsRUFBRTtBQUMxRCxpQkFBSyxJQUFJLEtBQUs7QUFBQSxRQUNoQjtBQUFBLE1BQ0QsT0FBTztBQUNOLHFCQUFhLElBQUksS0FBSyxJQUFJO0FBQUEsTUFDM0I7QUFFQSxhQUFPO0FBQUEsSUFDUjtBQUVBLFFBQUksYUFBYSxLQUFLLEdBQUc7QUFDeEIsYUFBTywyQkFBMkIsS0FBSztBQUFBLElBQ3hDO0FBRUEsUUFBSSxhQUFhLEtBQU0sUUFBTyxtQkFBbUIsS0FBSztBQUl0RCxRQUFJLFNBQVMsSUFBSSxLQUFLLEdBQUc7QUFDeEIsWUFBTSxJQUFJLE9BQU8sVUFBVSxDQUFDO0FBQzVCLGFBQU8sVUFBVSxLQUFLO0FBQUEsSUFDdkI7QUFFQSxhQUFTLElBQUksS0FBSztBQUNsQixVQUFNQSxPQUFNLG1CQUFtQixLQUFLO0FBQ3BDLGFBQVMsT0FBTyxLQUFLO0FBQ3JCLFdBQU8sTUFBTSxJQUFJLEtBQUssS0FBS0E7QUFBQSxFQUM1QjtBQU1BLFdBQVMsbUJBQW1CLE9BQU87QUFDbEMsVUFBTSxTQUFTLE9BQU8sSUFBSSxLQUFLO0FBRS9CLFFBQUksUUFBUTtBQUNYLGFBQU8sT0FBTyxPQUFPLFNBQVM7QUFBQSxJQUMvQjtBQUVBLFVBQU0sT0FBTyxTQUFTLEtBQUs7QUFFM0IsWUFBUSxNQUFNO0FBQUEsTUFDYixLQUFLO0FBQUEsTUFDTCxLQUFLO0FBQUEsTUFDTCxLQUFLO0FBQUEsTUFDTCxLQUFLO0FBQ0osZUFBTyxVQUFVLFVBQVUsTUFBTSxRQUFRLENBQUMsQ0FBQztBQUFBLE1BRTVDLEtBQUs7QUFDSixjQUFNLEVBQUUsUUFBQUMsU0FBUSxNQUFNLElBQUk7QUFDMUIsZUFBTyxRQUNKLGNBQWMsaUJBQWlCQSxPQUFNLENBQUMsS0FBSyxLQUFLLE9BQ2hELGNBQWMsaUJBQWlCQSxPQUFNLENBQUM7QUFBQSxNQUUxQyxLQUFLO0FBQ0osZUFBTyxZQUFZLE1BQU0sUUFBUSxDQUFDO0FBQUEsTUFFbkMsS0FBSztBQUNKLGVBQU8sV0FBVyxpQkFBaUIsTUFBTSxTQUFTLENBQUMsQ0FBQztBQUFBLE1BRXJELEtBQUs7QUFDSixlQUFPLHVCQUF1QixpQkFBaUIsTUFBTSxTQUFTLENBQUMsQ0FBQztBQUFBLE1BRWpFLEtBQUssU0FBUztBQVFiLFlBQUksWUFBWTtBQUVoQixZQUFJLFNBQVM7QUFFYixpQkFBUyxJQUFJLEdBQUcsSUFBSSxNQUFNLFFBQVEsS0FBSyxHQUFHO0FBQ3pDLGNBQUksSUFBSSxFQUFHLFdBQVU7QUFFckIsY0FBSSxPQUFPLE9BQU8sT0FBTyxDQUFDLEdBQUc7QUFDNUIsc0JBQVUsVUFBVSxNQUFNLENBQUMsQ0FBQztBQUFBLFVBQzdCLFdBQVcsQ0FBQyxXQUFXO0FBcUN0QixrQkFBTSxpQkFBaUI7QUFBQTtBQUFBLGNBQTBDO0FBQUEsWUFBTTtBQUN2RSxrQkFBTSxhQUFhLGVBQWU7QUFDbEMsa0JBQU0sSUFBSSxPQUFPLE1BQU0sTUFBTSxFQUFFO0FBQy9CLGtCQUFNLFFBQVEsdUJBQXVCLE1BQU0sTUFBTTtBQUVqRCxrQkFBTSxZQUFZLE1BQU0sU0FBUztBQUNqQyxrQkFBTSxjQUFjLE1BQU0sU0FBUyxLQUFLLGNBQWMsSUFBSTtBQUUxRCxnQkFBSSxZQUFZLGFBQWE7QUFDNUIsb0JBQU0sVUFBVSxlQUFlLElBQUksQ0FBQyxNQUFNLEdBQUcsQ0FBQyxJQUFJLFVBQVUsTUFBTSxDQUFDLENBQUMsQ0FBQyxFQUFFLEVBQUUsS0FBSyxHQUFHO0FBQ2pGLHFCQUFPLGlCQUFpQixLQUFLLEtBQUssT0FBTztBQUFBLFlBQzFDO0FBRUEsd0JBQVk7QUFBQSxVQUNiO0FBQUEsUUFHRDtBQUVBLGNBQU0sT0FBTyxNQUFNLFdBQVcsS0FBSyxPQUFPLE9BQU8sT0FBTyxNQUFNLFNBQVMsQ0FBQyxJQUFJLEtBQUs7QUFDakYsZUFBTyxTQUFTLE9BQU87QUFBQSxNQUN4QjtBQUFBLE1BRUEsS0FBSztBQUNKLGVBQU8sWUFBWSxNQUFNLEtBQUssT0FBTyxTQUFTLEVBQUUsS0FBSyxHQUFHLENBQUM7QUFBQSxNQUUxRCxLQUFLLE9BQU87QUFDWCxjQUFNLFVBQVUsTUFBTSxLQUFLLE9BQU8sQ0FBQyxDQUFDLEdBQUcsQ0FBQyxNQUFNLElBQUksVUFBVSxDQUFDLENBQUMsSUFBSSxVQUFVLENBQUMsQ0FBQyxHQUFHO0FBQ2pGLGVBQU8sWUFBWSxRQUFRLEtBQUssR0FBRyxDQUFDO0FBQUEsTUFDckM7QUFBQSxNQUVBLEtBQUs7QUFBQSxNQUNMLEtBQUs7QUFBQSxNQUNMLEtBQUs7QUFBQSxNQUNMLEtBQUs7QUFBQSxNQUNMLEtBQUs7QUFBQSxNQUNMLEtBQUs7QUFBQSxNQUNMLEtBQUs7QUFBQSxNQUNMLEtBQUs7QUFBQSxNQUNMLEtBQUs7QUFBQSxNQUNMLEtBQUs7QUFBQSxNQUNMLEtBQUs7QUFBQSxNQUNMLEtBQUssa0JBQWtCO0FBQ3RCLFlBQUksVUFBVSxLQUFLLEVBQUcsU0FBUSxJQUFJLFdBQVcsS0FBSztBQUVsRCxZQUFJLE1BQU0sT0FBTyxhQUFhLE1BQU0sc0JBQXNCLEdBQUc7QUFDNUQsaUJBQU8sT0FBTyxJQUFJLElBQUksVUFBVSxNQUFNLE1BQU0sQ0FBQyxJQUFJLE1BQU0sVUFBVSxJQUFJLE1BQU0sTUFBTTtBQUFBLFFBQ2xGO0FBRUEsWUFBSUQsT0FBTSxPQUFPLElBQUk7QUFFckIsWUFBSSxDQUFDLE1BQU0sSUFBSSxNQUFNLE1BQU0sR0FBRztBQUM3QixVQUFBQSxRQUFPLEtBQUssK0JBQStCLE1BQU0sTUFBTSxNQUFNLENBQUM7QUFBQSxRQUMvRCxPQUFPO0FBQ04sVUFBQUEsUUFBTyxJQUFJLFVBQVUsTUFBTSxNQUFNLENBQUM7QUFBQSxRQUNuQztBQUdBLFlBQUksTUFBTSxlQUFlLE1BQU0sT0FBTyxZQUFZO0FBQ2pELGdCQUFNLFFBQVEsTUFBTSxhQUFhLE1BQU07QUFDdkMsZ0JBQU0sTUFBTSxRQUFRLE1BQU07QUFDMUIsVUFBQUEsUUFBTyxhQUFhLEtBQUssSUFBSSxHQUFHO0FBQUEsUUFDakM7QUFFQSxlQUFPQTtBQUFBLE1BQ1I7QUFBQSxNQUVBLEtBQUssWUFBWTtBQUNoQixZQUFJQSxPQUFNO0FBRVYsWUFBSSxDQUFDLE1BQU0sSUFBSSxNQUFNLE1BQU0sR0FBRztBQUM3QixVQUFBQSxRQUFPLG9CQUFvQixJQUFJLFdBQVcsTUFBTSxNQUFNLENBQUM7QUFBQSxRQUN4RCxPQUFPO0FBQ04sVUFBQUEsUUFBTyxJQUFJLFVBQVUsTUFBTSxNQUFNLENBQUM7QUFBQSxRQUNuQztBQUdBLFlBQUksTUFBTSxlQUFlLE1BQU0sT0FBTyxZQUFZO0FBQ2pELFVBQUFBLFFBQU8sSUFBSSxNQUFNLFVBQVUsSUFBSSxNQUFNLFVBQVU7QUFBQSxRQUNoRDtBQUVBLGVBQU9BLE9BQU07QUFBQSxNQUNkO0FBQUEsTUFFQSxLQUFLLGVBQWU7QUFDbkIsY0FBTSxNQUFNLElBQUksV0FBVyxLQUFLO0FBQ2hDLGVBQU8sbUJBQW1CLElBQUksU0FBUyxDQUFDO0FBQUEsTUFDekM7QUFBQSxNQUVBLEtBQUs7QUFBQSxNQUNMLEtBQUs7QUFBQSxNQUNMLEtBQUs7QUFBQSxNQUNMLEtBQUs7QUFBQSxNQUNMLEtBQUs7QUFBQSxNQUNMLEtBQUs7QUFBQSxNQUNMLEtBQUs7QUFBQSxNQUNMLEtBQUs7QUFDSixlQUFPLEdBQUcsSUFBSSxTQUFTLGlCQUFpQixNQUFNLFNBQVMsQ0FBQyxDQUFDO0FBQUEsTUFFMUQ7QUFDQyxjQUFNRSxRQUFPLE9BQU8sS0FBSyxLQUFLO0FBQzlCLGNBQU0sTUFBTUEsTUFBSyxJQUFJLENBQUMsUUFBUSxHQUFHLFNBQVMsR0FBRyxDQUFDLElBQUksVUFBVSxNQUFNLEdBQUcsQ0FBQyxDQUFDLEVBQUUsRUFBRSxLQUFLLEdBQUc7QUFDbkYsY0FBTSxRQUFRLE9BQU8sZUFBZSxLQUFLO0FBQ3pDLFlBQUksVUFBVSxNQUFNO0FBQ25CLGlCQUFPQSxNQUFLLFNBQVMsSUFBSSxJQUFJLEdBQUcscUJBQXFCO0FBQUEsUUFDdEQ7QUFFQSxlQUFPLElBQUksR0FBRztBQUFBLElBQ2hCO0FBQUEsRUFDRDtBQUVBLFFBQU0sTUFBTSxVQUFVLEtBQUs7QUFFM0IsTUFBSSxXQUFXLFdBQVcsR0FBRztBQUM1QixXQUFPO0FBQUEsRUFDUjtBQUVBLFNBQU8sZUFBZSxXQUFXLEtBQUssR0FBRyxDQUFDLFdBQVcsR0FBRztBQUN6RDtBQVlBLFNBQVMsK0JBQStCLE1BQU0sUUFBUTtBQUNyRCxRQUFNLFFBQVE7QUFBQSxFQUF3QixXQUFZLElBQUksRUFBRSxNQUFNO0FBRTlELE1BQUksU0FBUyxtQkFBbUIsU0FBUyxrQkFBa0I7QUFDMUQsV0FBTyxNQUFNLEtBQUssT0FBTyxDQUFDLFlBQVksR0FBRyxPQUFPLEdBQUcsRUFBRSxLQUFLLEdBQUc7QUFBQSxFQUM5RDtBQUlBLE1BQ0MsaUJBQWlCLGdCQUNqQixpQkFBaUIsZ0JBQ2hCLE9BQU8saUJBQWlCLGVBQWUsaUJBQWlCLGNBQ3hEO0FBQ0QsV0FBTyxNQUFNLEtBQUssT0FBTyxDQUFDLFlBQWEsT0FBTyxHQUFHLFNBQVMsRUFBRSxJQUFJLE9BQU8sR0FBRyxPQUFPLEVBQUcsRUFBRSxLQUFLLEdBQUc7QUFBQSxFQUMvRjtBQUVBLFNBQU8sTUFBTSxTQUFTO0FBQ3ZCO0FBR0EsU0FBUyxtQkFBbUIsR0FBRztBQUM5QixTQUFPLFFBQVEsQ0FBQyxLQUFLO0FBQ3RCO0FBR0EsU0FBUyxvQkFBb0IsS0FBSztBQUNqQyxTQUFPLElBQUksUUFBUSxjQUFjLGtCQUFrQjtBQUNwRDtBQUdBLFNBQVMsU0FBUyxLQUFLO0FBQ3RCLFNBQU8sNkJBQTZCLEtBQUssR0FBRyxJQUFJLE1BQU0sb0JBQW9CLEtBQUssVUFBVSxHQUFHLENBQUM7QUFDOUY7QUFHQSxTQUFTLFVBQVUsS0FBSztBQUN2QixTQUFPLDZCQUE2QixLQUFLLEdBQUcsSUFDekMsSUFBSSxHQUFHLEtBQ1AsSUFBSSxvQkFBb0IsS0FBSyxVQUFVLEdBQUcsQ0FBQyxDQUFDO0FBQ2hEO0FBR0EsU0FBUyxvQkFBb0IsT0FBTztBQUNuQyxRQUFNLE9BQU8sT0FBTztBQUNwQixNQUFJLFNBQVMsU0FBVSxRQUFPLGlCQUFpQixLQUFLO0FBQ3BELE1BQUksVUFBVSxPQUFRLFFBQU87QUFDN0IsTUFBSSxVQUFVLEtBQUssSUFBSSxRQUFRLEVBQUcsUUFBTztBQUN6QyxRQUFNLE1BQU0sT0FBTyxLQUFLO0FBQ3hCLE1BQUksU0FBUyxTQUFVLFFBQU8sSUFBSSxRQUFRLFlBQVksS0FBSztBQUMzRCxNQUFJLFNBQVMsU0FBVSxRQUFPLFFBQVE7QUFDdEMsU0FBTztBQUNSO0FBN21CQSxJQW9CTSxjQUVBO0FBdEJOO0FBQUE7QUFBQTtBQUdBO0FBQ0EsSUFBQUM7QUFnQkEsSUFBTSxlQUFlO0FBRXJCLElBQU0sb0JBQW9CO0FBQUE7QUFBQTs7O0FDdEIxQjtBQUFBO0FBQUE7QUFBQTtBQUFBO0FBQUE7OztBQ0FBLElBeUJNLGNBMEZPLFVBMHlCQTtBQTc1QmI7QUFBQTtBQUFBO0FBSUE7QUFDQSxJQUFBQztBQUNBLElBQUFDO0FBQ0EsSUFBQUM7QUFDQTtBQUNBO0FBQ0E7QUFDQTtBQUNBO0FBQ0E7QUFDQTtBQUNBO0FBQ0E7QUFTQSxJQUFNLGVBQU4sTUFBbUI7QUFBQTtBQUFBLE1BRWxCO0FBQUE7QUFBQSxNQUdBO0FBQUE7QUFBQSxNQUdBO0FBQUE7QUFBQSxNQUdBLFVBQVUsRUFBRSxRQUFRLEdBQUc7QUFBQTtBQUFBLE1BR3ZCO0FBQUE7QUFBQTtBQUFBO0FBQUE7QUFBQSxNQU1BLFlBQVlDLFNBQVEsY0FBYztBQUNqQyxhQUFLLFVBQVVBO0FBQ2YsYUFBSyxnQkFBZ0I7QUFBQSxNQUN0QjtBQUFBLE1BRUEsT0FBTztBQUNOLGVBQVEsS0FBSyxVQUFVLEtBQUssUUFBUTtBQUFBLE1BQ3JDO0FBQUEsTUFFQSxJQUFJLE9BQU87QUFDVixlQUFPLEtBQUssS0FBSyxFQUFFO0FBQUEsTUFDcEI7QUFBQSxNQUVBLElBQUksT0FBTztBQUNWLGVBQU8sS0FBSyxLQUFLLEVBQUU7QUFBQSxNQUNwQjtBQUFBLE1BRUEsSUFBSSxPQUFPO0FBQ1YsZUFBTyxLQUFLLEtBQUssRUFBRTtBQUFBLE1BQ3BCO0FBQUEsTUFFQSxJQUFJLFNBQVM7QUFDWixlQUFPLEtBQUs7QUFBQSxNQUNiO0FBQUE7QUFBQTtBQUFBO0FBQUE7QUFBQTtBQUFBO0FBQUE7QUFBQTtBQUFBLE1BVUEsS0FBSyxhQUFhLFlBQVk7QUFDN0IsWUFBSSxDQUFzQixpQkFBa0I7QUFDM0MsZ0JBQU0sU0FBUyxLQUFLLEtBQUs7QUFDekIsZ0JBQU0sY0FBYyxZQUFZO0FBQUEsWUFDL0IsTUFBTSxPQUFPO0FBQUEsWUFDYixNQUFNLE9BQU87QUFBQSxZQUNiLE1BQU0sT0FBTztBQUFBLFlBQ2IsUUFBUSxFQUFFLFFBQVEsQ0FBQyxFQUFFO0FBQUEsVUFDdEIsQ0FBQztBQUNELGlCQUFPLFFBQVEsUUFBUSxXQUFXO0FBQUEsUUFDbkMsT0FBTztBQUVQLGVBQUssYUFBYSxLQUFLLGNBQWMsRUFBRSxLQUFLLENBQUMsV0FBVztBQUN2RCxtQkFBTyxlQUFlLFFBQVEsUUFBUTtBQUFBO0FBQUEsY0FFckMsS0FBSyxNQUFNO0FBQ1YsZ0JBQUUsZ0JBQWdCO0FBQUEsY0FDbkI7QUFBQSxZQUNELENBQUM7QUFDRCxtQkFBTztBQUFBLFVBQ1IsQ0FBQztBQUNELGlCQUFPLEtBQUssU0FBUztBQUFBLFlBQ3BCLENBQUMsV0FBVztBQUFBO0FBQUEsY0FBNkM7QUFBQSxZQUFPO0FBQUEsWUFDaEU7QUFBQSxVQUNEO0FBQUEsUUFDRDtBQUFBLE1BQUM7QUFBQSxJQUNGO0FBV08sSUFBTSxXQUFOLE1BQU0sVUFBUztBQUFBO0FBQUE7QUFBQTtBQUFBO0FBQUEsTUFLckIsT0FBTyxDQUFDO0FBQUE7QUFBQTtBQUFBO0FBQUE7QUFBQSxNQU1SLGNBQWM7QUFBQTtBQUFBO0FBQUE7QUFBQTtBQUFBLE1BTWQscUJBQXFCO0FBQUE7QUFBQSxNQUdyQixZQUFZO0FBQUE7QUFBQTtBQUFBO0FBQUE7QUFBQTtBQUFBO0FBQUE7QUFBQTtBQUFBO0FBQUEsTUFXWixZQUFZO0FBQUE7QUFBQTtBQUFBO0FBQUE7QUFBQSxNQU1aO0FBQUE7QUFBQSxNQUdBO0FBQUE7QUFBQTtBQUFBO0FBQUE7QUFBQSxNQU1BLFVBQVU7QUFBQTtBQUFBO0FBQUE7QUFBQTtBQUFBO0FBQUE7QUFBQSxNQVFWO0FBQUE7QUFBQTtBQUFBO0FBQUE7QUFBQTtBQUFBO0FBQUEsTUFRQTtBQUFBO0FBQUE7QUFBQTtBQUFBO0FBQUEsTUFNQSxZQUFZLFFBQVEsUUFBUTtBQUMzQixhQUFLLFVBQVU7QUFFZixhQUFLLFNBQVM7QUFDZCxhQUFLLFFBQVEsU0FBUyxFQUFFLEdBQUcsT0FBTyxNQUFNLElBQUksRUFBRSxjQUFjLFFBQVcsVUFBVSxNQUFNO0FBQ3ZGLGFBQUssT0FBTyxTQUFTLE9BQU8sT0FBTztBQUFBLE1BQ3BDO0FBQUE7QUFBQTtBQUFBO0FBQUEsTUFLQSxLQUFLLElBQUk7QUFDUixjQUFNLE9BQU8sSUFBSSxVQUFTLEtBQUssUUFBUSxJQUFJO0FBQzNDLGFBQUssT0FBTztBQUVaLGFBQUssS0FBSyxLQUFLLElBQUk7QUFDbkIsYUFBSyxNQUFNLEVBQUU7QUFBQSxNQUNkO0FBQUE7QUFBQTtBQUFBO0FBQUE7QUFBQSxNQU1BLFlBQVksVUFBVSxJQUFJO0FBQ3pCLGFBQUssS0FBSyxLQUFLLFVBQVU7QUFDekIsYUFBSyxNQUFNLFVBQVUsRUFBRTtBQUN2QixhQUFLLEtBQUssS0FBSyxXQUFXO0FBQUEsTUFDM0I7QUFBQTtBQUFBO0FBQUE7QUFBQTtBQUFBLE1BTUEsTUFBTSxVQUFVLElBQUk7QUFDbkIsWUFBSSxXQUFXO0FBRWYsWUFBSSxTQUFTLFNBQVMsR0FBRztBQUN4QixnQkFBTUMsV0FBVTtBQUVoQixxQkFBVyxDQUFDLGFBQWE7QUFDeEIsbUJBQU8sUUFBUSxJQUFJLFFBQVEsRUFBRSxLQUFLLE1BQU0saUJBQWlCQSxVQUFTLE1BQU0sR0FBRyxRQUFRLENBQUMsQ0FBQztBQUFBLFVBQ3RGO0FBQUEsUUFDRDtBQUVBLGFBQUssTUFBTSxRQUFRO0FBQUEsTUFDcEI7QUFBQTtBQUFBO0FBQUE7QUFBQSxNQUtBLElBQUksUUFBUTtBQUNYLGNBQU1BLFdBQVU7QUFFaEIsWUFBSSxVQUFVLFFBQVEsUUFBUSxpQkFBaUJBLFVBQVMsT0FBTyxDQUFDLENBQUMsQ0FBQztBQUNsRSxjQUFNLFdBQVcsQ0FBQyxPQUFPO0FBRXpCLFlBQ0NBLGFBQVksU0FDWCxPQUFPLFNBQVMsS0FBTUEsU0FBUSxNQUFNLFFBQVEsS0FBSyxxQkFDakQ7QUFFRCxVQUFBQSxTQUFRLElBQUk7QUFBQSxRQUNiO0FBRUEsbUJBQVcsTUFBTSxPQUFPLE1BQU0sQ0FBQyxHQUFHO0FBQ2pDLG9CQUFVLFFBQVEsS0FBSyxNQUFNLGlCQUFpQkEsVUFBUyxFQUFFLENBQUM7QUFFMUQsbUJBQVMsS0FBSyxPQUFPO0FBQUEsUUFDdEI7QUFJQSxnQkFBUSxNQUFNLElBQUk7QUFDbEIsYUFBSyxVQUFVLEtBQUssT0FBTyxNQUFNLE9BQU87QUFFeEMsZUFBTztBQUFBLE1BQ1I7QUFBQTtBQUFBO0FBQUE7QUFBQSxNQUtBLFlBQVksSUFBSTtBQUNmLGFBQUssS0FBSyxLQUFLLFVBQVU7QUFDekIsYUFBSyxNQUFNLEVBQUU7QUFDYixhQUFLLEtBQUssS0FBSyxXQUFXO0FBQUEsTUFDM0I7QUFBQTtBQUFBO0FBQUE7QUFBQTtBQUFBO0FBQUEsTUFPQSxNQUFNLElBQUk7QUFDVCxjQUFNLFFBQVEsSUFBSSxVQUFTLEtBQUssUUFBUSxJQUFJO0FBQzVDLGFBQUssS0FBSyxLQUFLLEtBQUs7QUFFcEIsY0FBTSxTQUFTO0FBRWYsY0FBTSxTQUFTO0FBQUEsVUFDZDtBQUFBLFlBQ0MsR0FBRztBQUFBLFlBQ0gsR0FBRztBQUFBLFlBQ0gsR0FBRztBQUFBLFlBQ0gsR0FBRztBQUFBLFlBQ0gsR0FBRyxhQUFhLEtBQUs7QUFBQSxVQUN0QjtBQUFBLFVBQ0EsTUFBTSxHQUFHLEtBQUs7QUFBQSxRQUNmO0FBRUEsWUFBSSxrQkFBa0IsU0FBUztBQUU5QixpQkFBTyxNQUFNLElBQUk7QUFFakIsY0FBSSxNQUFNLE9BQU8sU0FBUyxRQUFRO0FBQ2pDLFlBQUUsY0FBYztBQUFBLFVBQ2pCO0FBRUEsZ0JBQU0sVUFBVSxNQUFNLE9BQU8sTUFBTSxNQUFNO0FBQUEsUUFDMUM7QUFFQSxlQUFPO0FBQUEsTUFDUjtBQUFBO0FBQUE7QUFBQTtBQUFBO0FBQUE7QUFBQTtBQUFBO0FBQUE7QUFBQSxNQVVBLFNBQVMsT0FBTyxhQUFhO0FBSTVCLGNBQU0sUUFBUSxJQUFJLFVBQVMsS0FBSyxRQUFRLElBQUk7QUFDNUMsYUFBSyxLQUFLLEtBQUssS0FBSztBQUVwQixjQUFNLGlCQUFpQjtBQUV2QixZQUFJLE1BQU0sUUFBUTtBQUNqQixnQkFBTSxZQUFZO0FBQUEsWUFDakIsUUFBUSxNQUFNO0FBQUEsWUFDZCxnQkFBZ0IsS0FBSyxPQUFPO0FBQUEsWUFDNUIsU0FBUztBQUFBLFVBQ1Y7QUFBQSxRQUNEO0FBRUEsWUFBSTtBQUNILGdCQUFNLFNBQVM7QUFBQSxZQUNkO0FBQUEsY0FDQyxHQUFHO0FBQUEsY0FDSCxHQUFHO0FBQUEsY0FDSCxHQUFHO0FBQUEsY0FDSCxHQUFHO0FBQUEsY0FDSCxHQUFHLGFBQWEsS0FBSztBQUFBLFlBQ3RCO0FBQUEsWUFDQSxNQUFNLFlBQVksS0FBSztBQUFBLFVBQ3hCO0FBRUEsY0FBSSxrQkFBa0IsU0FBUztBQUM5QixnQkFBSSxNQUFNLE9BQU8sU0FBUyxRQUFRO0FBQ2pDLGNBQUUsY0FBYztBQUFBLFlBQ2pCO0FBQ0EsbUJBQU8sTUFBTSxJQUFJO0FBQ2pCLGtCQUFNLFVBQVUsTUFBTSxPQUFPLE1BQU0sTUFBTTtBQUFBLFVBQzFDO0FBQUEsUUFDRCxTQUFTLE9BQU87QUFFZixnQkFBTSxpQkFBaUIsTUFBTTtBQUU3QixjQUFJLENBQUMsZUFBZ0IsT0FBTTtBQUUzQixnQkFBTSxTQUFTLGlCQUFpQixnQkFBZ0IsTUFBTSxLQUFLLE9BQU8sZUFBZSxLQUFLLENBQUM7QUFFdkYsZ0JBQU0sS0FBSyxTQUFTO0FBQ3BCLGdCQUFNLFlBQVk7QUFFbEIsY0FBSSxrQkFBa0IsU0FBUztBQUM5QixnQkFBSSxLQUFLLE9BQU8sU0FBUyxRQUFRO0FBQ2hDLGNBQUUsY0FBYztBQUFBLFlBQ2pCO0FBRUEsa0JBQU0sVUFBVSxNQUFNLE9BQU87QUFBQTtBQUFBLGNBQ0ssT0FBUSxLQUFLLENBQUMsZ0JBQWdCO0FBQzlELGlDQUFpQixnQkFBZ0IsTUFBTTtBQUN0Qyx3QkFBTSxLQUFLLEtBQUssVUFBUywyQkFBMkIsV0FBVyxDQUFDO0FBQ2hFLGlDQUFlLE9BQU8sYUFBYSxJQUFJO0FBQ3ZDLHdCQUFNLEtBQUssS0FBSyxXQUFXO0FBQUEsZ0JBQzVCLENBQUM7QUFBQSxjQUNGLENBQUM7QUFBQSxZQUNGO0FBQ0Esa0JBQU0sUUFBUSxNQUFNLElBQUk7QUFBQSxVQUN6QixPQUFPO0FBQ04sNkJBQWlCLGdCQUFnQixNQUFNO0FBQ3RDLG9CQUFNLEtBQUssS0FBSyxVQUFTLDJCQUEyQixNQUFNLENBQUM7QUFDM0QsNkJBQWUsT0FBTyxRQUFRLElBQUk7QUFDbEMsb0JBQU0sS0FBSyxLQUFLLFdBQVc7QUFBQSxZQUM1QixDQUFDO0FBQUEsVUFDRjtBQUFBLFFBQ0Q7QUFBQSxNQUNEO0FBQUE7QUFBQTtBQUFBO0FBQUE7QUFBQTtBQUFBO0FBQUE7QUFBQSxNQVNBLFVBQVUsSUFBSSxjQUFjO0FBQzNCLGFBQUssWUFBWTtBQUVqQixhQUFLLE1BQU0sQ0FBQyxhQUFhO0FBQ3hCLG1CQUFTLHFCQUFxQjtBQUM5QixpQkFBTyxHQUFHLFFBQVE7QUFBQSxRQUNuQixDQUFDO0FBQ0QsWUFBSTtBQUFBLE1BQ0w7QUFBQTtBQUFBO0FBQUE7QUFBQTtBQUFBO0FBQUE7QUFBQTtBQUFBO0FBQUE7QUFBQTtBQUFBLE1BWUEsT0FBTyxPQUFPLElBQUksVUFBVSxTQUFTLFFBQVEsT0FBTyxTQUFTO0FBQzVELGNBQU0sRUFBRSxPQUFPLGNBQWMsR0FBRyxhQUFhLElBQUk7QUFDakQsWUFBSSxhQUFhLGFBQWEsR0FBSSxjQUFhLFdBQVc7QUFFMUQsYUFBSyxLQUFLLFVBQVUsV0FBVyxjQUFjLFVBQVUsU0FBUyxRQUFRLEtBQUssQ0FBQyxHQUFHO0FBQ2pGLGFBQUssTUFBTSxDQUFDLGFBQWE7QUFDeEIsbUJBQVMsTUFBTSxlQUFlLFVBQVUsU0FBWSxlQUFlO0FBQ25FLG1CQUFTLE1BQU0sV0FBVyxDQUFDLENBQUMsYUFBYTtBQUN6QyxhQUFHLFFBQVE7QUFBQSxRQUNaLENBQUM7QUFDRCxhQUFLLEtBQUssR0FBRyxVQUFVLGdCQUFnQixFQUFFLFdBQVc7QUFBQSxNQUNyRDtBQUFBO0FBQUE7QUFBQTtBQUFBO0FBQUE7QUFBQTtBQUFBO0FBQUE7QUFBQTtBQUFBLE1BV0EsT0FBTyxPQUFPLE1BQU0sVUFBVSxTQUFTLFFBQVEsT0FBTyxTQUFTO0FBQzlELGFBQUssS0FBSyxLQUFLLFVBQVUsV0FBVyxPQUFPLFVBQVUsU0FBUyxRQUFRLEtBQUssQ0FBQyxFQUFFO0FBTzlFLGNBQU0sUUFBUSxDQUFDLFVBQVUsT0FBTyxFQUFFLE1BQU0sTUFBQUMsTUFBSyxNQUFNO0FBQ2xELGNBQUksaUJBQWlCLEtBQUssT0FBTyxPQUFPLEdBQUc7QUFDMUMsb0JBQVEsTUFBTTtBQUFBLFVBQ2Y7QUFFQSxjQUFJLGVBQWUsS0FBSyxNQUFNO0FBRTlCO0FBQUE7QUFBQTtBQUFBLFlBR0MsS0FBSyxNQUFNLFlBQVksU0FBUyxZQUFZLElBQ3pDLGFBQWEsU0FBUyxLQUFLLElBQzNCLFVBQVU7QUFBQSxZQUNaO0FBQ0QscUJBQVMsS0FBSyxLQUFLLGNBQWM7QUFBQSxVQUNsQztBQUVBLG1CQUFTLEtBQUssS0FBSyxJQUFJQSxLQUFJLEdBQUcsVUFBVSxnQkFBZ0IsRUFBRSxXQUFXO0FBR3JFLGNBQUksTUFBTTtBQUNULHFCQUFTLEtBQUssQ0FBQyxVQUFVLE1BQU0sS0FBSyxJQUFJLENBQUM7QUFBQSxVQUMxQztBQUFBLFFBQ0Q7QUFFQSxZQUFJLE9BQU8sU0FBUyxZQUFZO0FBQy9CLGVBQUssTUFBTSxDQUFDLGFBQWE7QUFDeEIsa0JBQU1DLEtBQUksSUFBSSxVQUFTLEtBQUssUUFBUSxJQUFJO0FBQ3hDLGlCQUFLQSxFQUFDO0FBRU4sZ0JBQUksS0FBSyxPQUFPLFNBQVMsU0FBUztBQUNqQyxxQkFBT0EsR0FBRSx1QkFBdUIsRUFBRSxLQUFLLENBQUMsWUFBWTtBQUNuRCxzQkFBTSxVQUFVLFFBQVEsS0FBSyxXQUFXLFdBQVcsRUFBRSxHQUFHLE9BQU87QUFBQSxjQUNoRSxDQUFDO0FBQUEsWUFDRixPQUFPO0FBQ04sb0JBQU0sVUFBVUEsR0FBRSxpQkFBaUI7QUFDbkMsb0JBQU0sVUFBVSxRQUFRLEtBQUssV0FBVyxXQUFXLEVBQUUsR0FBRyxPQUFPO0FBQUEsWUFDaEU7QUFBQSxVQUNELENBQUM7QUFBQSxRQUNGLE9BQU87QUFDTixnQkFBTSxNQUFNLE1BQU0sRUFBRSxNQUFNLFlBQVksSUFBSSxFQUFFLENBQUM7QUFBQSxRQUM5QztBQUFBLE1BQ0Q7QUFBQTtBQUFBO0FBQUE7QUFBQSxNQUtBLE1BQU0sSUFBSTtBQUNULGNBQU0sUUFBUSxJQUFJLFVBQVMsS0FBSyxRQUFRLElBQUk7QUFDNUMsY0FBTSxPQUFPO0FBQ2IsY0FBTSxZQUFZO0FBRWxCLGFBQUssS0FBSyxLQUFLLEtBQUs7QUFDcEIsY0FBTSxNQUFNLEVBQUU7QUFBQSxNQUNmO0FBQUE7QUFBQTtBQUFBO0FBQUEsTUFLQSxLQUFLLFNBQVM7QUFDYixZQUFJLE9BQU8sWUFBWSxZQUFZO0FBQ2xDLGVBQUssTUFBTSxDQUFPLGFBQVU7QUFBRyw0QkFBUyxLQUFLLE1BQU0sUUFBUSxDQUFDO0FBQUEsWUFBQztBQUFBLFFBQzlELE9BQU87QUFDTixlQUFLLEtBQUssS0FBSyxPQUFPO0FBQUEsUUFDdkI7QUFBQSxNQUNEO0FBQUE7QUFBQTtBQUFBO0FBQUEsTUFLQSxXQUFXLElBQUk7QUFDZCxTQUFDLEtBQUssZ0JBQWdCLENBQUMsR0FBRyxLQUFLLEVBQUU7QUFBQSxNQUNsQztBQUFBO0FBQUE7QUFBQTtBQUFBLE1BS0EsT0FBTztBQUNOLGNBQU0sT0FBTyxJQUFJLFVBQVMsS0FBSyxRQUFRLEtBQUssT0FBTztBQUNuRCxhQUFLLE9BQU8sS0FBSztBQUNqQixhQUFLLFlBQVksS0FBSztBQUN0QixhQUFLLE9BQU8sS0FBSyxLQUFLLElBQUksQ0FBQyxTQUFVLGdCQUFnQixZQUFXLEtBQUssS0FBSyxJQUFJLElBQUs7QUFDbkYsYUFBSyxVQUFVLEtBQUs7QUFDcEIsZUFBTztBQUFBLE1BQ1I7QUFBQTtBQUFBO0FBQUE7QUFBQTtBQUFBLE1BTUEsUUFBUSxPQUFPO0FBQ2QsWUFBSSxLQUFLLE9BQU8sU0FBUyxNQUFNLE9BQU8sTUFBTTtBQUMzQyxnQkFBTSxJQUFJO0FBQUEsWUFDVDtBQUFBLFVBQ0Q7QUFBQSxRQUNEO0FBRUEsYUFBSyxRQUFRLE1BQU07QUFDbkIsYUFBSyxPQUFPLE1BQU0sS0FBSyxJQUFJLENBQUMsTUFBTSxNQUFNO0FBQ3ZDLGdCQUFNLFVBQVUsS0FBSyxLQUFLLENBQUM7QUFFM0IsY0FBSSxtQkFBbUIsYUFBWSxnQkFBZ0IsV0FBVTtBQUM1RCxvQkFBUSxRQUFRLElBQUk7QUFDcEIsbUJBQU87QUFBQSxVQUNSO0FBRUEsaUJBQU87QUFBQSxRQUNSLENBQUM7QUFDRCxhQUFLLFVBQVUsTUFBTTtBQUNyQixhQUFLLE9BQU8sTUFBTTtBQUNsQixhQUFLLFlBQVksTUFBTTtBQUFBLE1BQ3hCO0FBQUEsTUFFQSxJQUFJLFNBQVM7QUFDWixlQUFPLEtBQUssS0FBSztBQUFBLE1BQ2xCO0FBQUE7QUFBQTtBQUFBO0FBQUE7QUFBQTtBQUFBO0FBQUE7QUFBQTtBQUFBO0FBQUEsTUFXQSxPQUFPLDJCQUEyQixPQUFPO0FBQ3hDLFlBQUksT0FBTyxLQUFLLFVBQVUsS0FBSztBQUMvQixZQUFJQyxXQUFVLEtBQUssUUFBUSxNQUFNLFNBQVMsRUFBRSxRQUFRLE1BQU0sU0FBUztBQUNuRSxlQUFPLE9BQU8sc0JBQXNCLEdBQUdBLFFBQU87QUFBQSxNQUMvQztBQUFBO0FBQUE7QUFBQTtBQUFBO0FBQUE7QUFBQTtBQUFBO0FBQUE7QUFBQSxNQVVBLE9BQU8sT0FBTyxXQUFXLFVBQVUsQ0FBQyxHQUFHO0FBQ3RDO0FBQUE7QUFBQTtBQUFBLFVBRUUsSUFBSTtBQUFBLFlBQ0gsTUFBTSxVQUFTLFFBQVEsV0FBVyxPQUFPO0FBQUEsWUFDekMsTUFDQ0MscUJBQW9CLEVBQUU7QUFBQSxjQUFLLE1BQzFCLG9CQUFvQixNQUFNLFVBQVMsY0FBYyxXQUFXLE9BQU8sQ0FBQztBQUFBLFlBQ3JFO0FBQUEsVUFDRjtBQUFBO0FBQUEsTUFHSDtBQUFBO0FBQUE7QUFBQTtBQUFBO0FBQUE7QUFBQSxNQU9BLGdCQUFnQixpQkFBaUI7QUFDaEMsWUFBSTtBQUNKLFlBQUksWUFBWTtBQU1oQixjQUFNLFFBQVEsQ0FBQyxVQUFVLGNBQWM7QUFDdEMsY0FBSSxTQUFTLG1CQUFvQixhQUFZLENBQUM7QUFDOUMsY0FBSSxTQUFTLFlBQWEsWUFBVyxXQUFXLFNBQVMsV0FBVztBQUVwRSxxQkFBVyxTQUFTLFNBQVMsTUFBTTtBQUNsQyxnQkFBSSxpQkFBaUIsVUFBVSxPQUFNLE9BQU8sU0FBUztBQUFBLFVBQ3REO0FBRUEsY0FBSSxDQUFDLFNBQVMsbUJBQW9CO0FBRWxDLHFCQUFXLFdBQVcsV0FBVztBQUNoQyxnQkFBSTtBQUNILHNCQUFRO0FBQUEsWUFDVCxTQUFTLE9BQU87QUFDZixrQkFBSSxDQUFDLG1CQUFtQixDQUFDLFdBQVc7QUFDbkMsOEJBQWM7QUFDZCw0QkFBWTtBQUFBLGNBQ2I7QUFBQSxZQUNEO0FBQUEsVUFDRDtBQUFBLFFBQ0Q7QUFFQSxjQUFNLE1BQU0sQ0FBQyxDQUFDO0FBRWQsWUFBSSxVQUFXLE9BQU07QUFBQSxNQUN0QjtBQUFBO0FBQUE7QUFBQTtBQUFBO0FBQUE7QUFBQSxNQU9BLE9BQU8sUUFBUSxNQUFNLFNBQVM7QUFDN0IsWUFBSSxRQUFRLFVBQVUsU0FBUyxJQUFJLEdBQUc7QUFDckMsVUFBRSxrQkFBa0I7QUFBQSxRQUNyQjtBQUVBLGVBQU8sSUFBSTtBQUFBLFVBQ1YsSUFBSTtBQUFBLFlBQ0g7QUFBQSxZQUNBLFFBQVEsV0FBVyxRQUFRLFdBQVcsTUFBTTtBQUFBLFlBQzVDLFFBQVE7QUFBQSxZQUNSLFFBQVE7QUFBQSxVQUNUO0FBQUEsUUFDRDtBQUFBLE1BQ0Q7QUFBQTtBQUFBO0FBQUE7QUFBQTtBQUFBO0FBQUE7QUFBQTtBQUFBO0FBQUEsTUFVQSxPQUFPLFFBQVEsV0FBVyxTQUFTO0FBQ2xDLFlBQUksbUJBQW1CO0FBQ3ZCLGNBQU0sV0FBVyxVQUFTLFFBQVEsUUFBUSxPQUFPO0FBRWpELFlBQUk7QUFDSixZQUFJO0FBQ0osWUFBSSxTQUFTO0FBRWIsWUFBSTtBQUNILGNBQUk7QUFDSCxzQkFBUyxhQUFhLFVBQVUsV0FBVyxPQUFPO0FBQ2xELHFCQUFTLFVBQVMsY0FBYyxTQUFTLGlCQUFpQixHQUFHLFFBQVE7QUFBQSxVQUN0RSxTQUFTLE9BQU87QUFDZiwyQkFBZTtBQUNmLHFCQUFTO0FBQUEsVUFDVjtBQUVBLG1CQUFTLGdCQUFnQixNQUFNO0FBQy9CLGNBQUksT0FBUSxPQUFNO0FBRWxCO0FBQUE7QUFBQSxZQUEwQztBQUFBO0FBQUEsUUFDM0MsVUFBRTtBQUNELG1CQUFTLE9BQU8sTUFBTTtBQUN0QiwwQkFBZ0IsZ0JBQWdCO0FBQUEsUUFDakM7QUFBQSxNQUNEO0FBQUE7QUFBQTtBQUFBO0FBQUE7QUFBQTtBQUFBO0FBQUE7QUFBQTtBQUFBLE1BVUEsT0FBYSxjQUFjLFdBQVcsU0FBUztBQUFBO0FBQzlDLGdCQUFNLG1CQUFtQjtBQUN6QixnQkFBTSxXQUFXLFVBQVMsUUFBUSxTQUFTLE9BQU87QUFFbEQsY0FBSTtBQUNKLGNBQUk7QUFDSixjQUFJLFNBQVM7QUFFYixjQUFJO0FBQ0gsZ0JBQUk7QUFDSCx3QkFBUyxhQUFhLFVBQVUsV0FBVyxPQUFPO0FBQ2xELG9CQUFNLFVBQVUsTUFBTSxTQUFTLHVCQUF1QjtBQUN0RCxvQkFBTSxjQUFjLE1BQU0sU0FBUyxxQkFBcUI7QUFDeEQsa0JBQUksZ0JBQWdCLE1BQU07QUFDekIsd0JBQVEsT0FBTyxjQUFjLFFBQVE7QUFBQSxjQUN0QztBQUNBLHVCQUFTLFVBQVMsY0FBYyxTQUFTLFFBQVE7QUFBQSxZQUNsRCxTQUFTLE9BQU87QUFDZiw2QkFBZTtBQUNmLHVCQUFTO0FBQ1QsdUJBQVMsT0FBTyxNQUFNO0FBQ3RCLG9CQUFNLFNBQVMsT0FBTyxPQUFPO0FBQUEsWUFDOUI7QUFFQSxxQkFBUyxnQkFBZ0IsTUFBTTtBQUMvQixnQkFBSSxPQUFRLE9BQU07QUFFbEI7QUFBQTtBQUFBLGNBQW1GO0FBQUE7QUFBQSxVQUNwRixVQUFFO0FBQ0QsNEJBQWdCLGdCQUFnQjtBQUNoQyxxQkFBUyxPQUFPLE1BQU07QUFBQSxVQUN2QjtBQUFBLFFBQ0Q7QUFBQTtBQUFBO0FBQUE7QUFBQTtBQUFBO0FBQUE7QUFBQSxNQU9BLGlCQUFpQixVQUFVLEVBQUUsTUFBTSxJQUFJLE1BQU0sR0FBRyxHQUFHO0FBQ2xELG1CQUFXLFFBQVEsS0FBSyxNQUFNO0FBQzdCLGNBQUksT0FBTyxTQUFTLFVBQVU7QUFDN0Isb0JBQVEsS0FBSyxJQUFJLEtBQUs7QUFBQSxVQUN2QixXQUFXLEtBQUssV0FBVztBQUMxQixpQkFBSyxPQUFPLFFBQVEsS0FBSyxpQkFBaUIsRUFBRTtBQUFBLFVBQzdDLE9BQU87QUFDTixpQkFBSyxpQkFBaUIsT0FBTztBQUFBLFVBQzlCO0FBQUEsUUFDRDtBQUVBLGVBQU87QUFBQSxNQUNSO0FBQUE7QUFBQTtBQUFBO0FBQUE7QUFBQTtBQUFBLE1BT00seUJBQXlEO0FBQUEsbURBQWxDLFVBQVUsRUFBRSxNQUFNLElBQUksTUFBTSxHQUFHLEdBQUc7QUFDOUQsZ0JBQU0sS0FBSztBQUdYLHFCQUFXLFFBQVEsS0FBSyxNQUFNO0FBQzdCLGdCQUFJLE9BQU8sU0FBUyxVQUFVO0FBQzdCLHNCQUFRLEtBQUssSUFBSSxLQUFLO0FBQUEsWUFDdkIsV0FBVyxLQUFLLFdBQVc7QUFDMUIsbUJBQUssT0FBTyxTQUFTLE1BQU0sS0FBSyx1QkFBdUIsR0FBRztBQUFBLFlBQzNELE9BQU87QUFDTixrQkFBSSxLQUFLLFdBQVc7QUFJbkIsc0JBQU0sbUJBQW1CLEVBQUUsTUFBTSxJQUFJLE1BQU0sR0FBRztBQUM5QyxzQkFBTSxRQUFRLEtBQUssT0FBTztBQUUxQixvQkFBSTtBQUNILHdCQUFNLEtBQUssdUJBQXVCLGdCQUFnQjtBQUVsRCwwQkFBUSxRQUFRLGlCQUFpQjtBQUNqQywwQkFBUSxRQUFRLGlCQUFpQjtBQUFBLGdCQUNsQyxTQUFTLE9BQU87QUFFZix1QkFBSyxPQUFPLFFBQVE7QUFFcEIsd0JBQU0sRUFBRSxTQUFBSixVQUFTLFFBQVEsZUFBZSxJQUFJLEtBQUs7QUFFakQsc0JBQUksVUFBVSxpQkFBaUJBLFVBQVMsTUFBTSxlQUFlLEtBQUssQ0FBQztBQUNuRSxzQkFBSSxjQUFjLE1BQU07QUFHeEIsd0JBQU0sa0JBQWtCLElBQUksVUFBUyxLQUFLLFFBQVEsSUFBSTtBQUN0RCxrQ0FBZ0IsT0FBTyxLQUFLO0FBQzVCLG1DQUFpQkEsVUFBUyxNQUFNO0FBQy9CLG9DQUFnQixLQUFLLEtBQUssVUFBUywyQkFBMkIsV0FBVyxDQUFDO0FBQzFFLDJCQUFPLGlCQUFpQixhQUFhLElBQUk7QUFDekMsb0NBQWdCLEtBQUssS0FBSyxXQUFXO0FBQUEsa0JBQ3RDLENBQUM7QUFDRCx3QkFBTSxnQkFBZ0IsdUJBQXVCLE9BQU87QUFBQSxnQkFDckQ7QUFBQSxjQUNELE9BQU87QUFDTixzQkFBTSxLQUFLLHVCQUF1QixPQUFPO0FBQUEsY0FDMUM7QUFBQSxZQUNEO0FBQUEsVUFDRDtBQUVBLGlCQUFPO0FBQUEsUUFDUjtBQUFBO0FBQUEsTUFFTSx1QkFBdUI7QUFBQTtBQUM1QixnQkFBTSxNQUFNLG1CQUFtQixFQUFFO0FBRWpDLHFCQUFXLENBQUMsR0FBRyxHQUFHLEtBQUssSUFBSSxxQkFBcUI7QUFHL0MsWUFBRSxzQkFBc0IsS0FBSyxJQUFJLE9BQU8sSUFBSSxHQUFHLEdBQUcsU0FBUyx1QkFBdUI7QUFBQSxVQUNuRjtBQUVBLHFCQUFXLGNBQWMsSUFBSSxhQUFhO0FBRXpDLGtCQUFNO0FBQUEsVUFDUDtBQUVBLGlCQUFPLE1BQU0sS0FBSyxrQkFBa0IsR0FBRztBQUFBLFFBQ3hDO0FBQUE7QUFBQTtBQUFBO0FBQUE7QUFBQTtBQUFBO0FBQUE7QUFBQTtBQUFBLE1BU0EsT0FBTyxhQUFhLFVBQVUsV0FBVyxTQUFTO0FBQ2pELFlBQUksbUJBQW1CO0FBRXZCLFlBQUk7QUFFSCxnQkFBTUEsV0FBVSxFQUFFLEdBQUcsTUFBTSxHQUFHLFFBQVEsV0FBVyxNQUFNLEdBQUcsVUFBVSxHQUFHLE1BQU07QUFDN0UsMEJBQWdCQSxRQUFPO0FBRXZCLG1CQUFTLEtBQUssVUFBVTtBQUV4QixvQkFBVSxVQUFVLFFBQVEsU0FBUyxDQUFDLENBQUM7QUFDdkMsbUJBQVMsS0FBSyxXQUFXO0FBQUEsUUFDMUIsVUFBRTtBQUNELDBCQUFnQixnQkFBZ0I7QUFBQSxRQUNqQztBQUFBLE1BQ0Q7QUFBQTtBQUFBO0FBQUE7QUFBQTtBQUFBO0FBQUEsTUFPQSxPQUFPLGNBQWMsU0FBUyxVQUFVO0FBQ3ZDLFlBQUksT0FBTyxRQUFRLE9BQU8sU0FBUyxPQUFPO0FBQzFDLFlBQUksT0FBTyxRQUFRO0FBRW5CLG1CQUFXLEVBQUUsTUFBTSxLQUFLLEtBQUssU0FBUyxPQUFPLEtBQUs7QUFDakQsa0JBQVEsY0FBYyxJQUFJLEtBQUssSUFBSTtBQUFBLFFBQ3BDO0FBRUEsZUFBTztBQUFBLFVBQ047QUFBQSxVQUNBO0FBQUEsVUFDQSxRQUFRO0FBQUEsWUFDUCxRQUFRLFNBQVMsT0FBTyxJQUFJO0FBQUEsVUFDN0I7QUFBQSxRQUNEO0FBQUEsTUFDRDtBQUFBO0FBQUE7QUFBQTtBQUFBLE1BS00sa0JBQWtCLEtBQUs7QUFBQTtBQUM1QixjQUFJLElBQUksT0FBTyxTQUFTLEdBQUc7QUFDMUIsbUJBQU87QUFBQSxVQUNSO0FBRUEsY0FBSSxVQUFVLENBQUM7QUFDZixjQUFJLGVBQWU7QUFFbkIscUJBQVcsQ0FBQyxHQUFHLENBQUMsS0FBSyxJQUFJLFFBQVE7QUFDaEMsZ0JBQUksRUFBRSxVQUFVO0FBQ2YsNkJBQWU7QUFDZix5QkFBVyxLQUFLLEVBQUUsU0FBVSxPQUFNO0FBQUEsWUFDbkM7QUFFQSxvQkFBUSxLQUFLLElBQVksT0FBTyxDQUFDLENBQUMsSUFBSSxFQUFFLFVBQVUsR0FBRztBQUFBLFVBQ3REO0FBRUEsY0FBSSxVQUFVO0FBRWQsY0FBSSxjQUFjO0FBQ2pCLHNCQUFVO0FBQUEsTUFDUCxPQUFPO0FBQUEsVUFDWDtBQUVBLGdCQUFNLE9BQU87QUFBQTtBQUFBLE1BRVQsT0FBTztBQUFBO0FBQUE7QUFBQSxPQUdOLFFBQVEsS0FBSyxVQUFlLENBQUM7QUFBQTtBQUFBO0FBQUE7QUFBQTtBQUFBO0FBT2xDLGNBQUksV0FBVztBQUNmLGNBQUksS0FBSyxPQUFPLElBQUksT0FBTztBQUMxQix1QkFBVyxXQUFXLEtBQUssT0FBTyxJQUFJLEtBQUs7QUFBQSxVQUM1QyxXQUFXLEtBQUssT0FBTyxJQUFJLE1BQU07QUFJaEMsa0JBQU0sT0FBTyxNQUFNLE9BQU8sSUFBSTtBQUM5QixpQkFBSyxPQUFPLElBQUksY0FBYyxLQUFLLFVBQVUsSUFBSSxFQUFFO0FBQUEsVUFDcEQ7QUFFQSxpQkFBTztBQUFBLFdBQWdCLFFBQVEsSUFBSSxJQUFJO0FBQUEsUUFDeEM7QUFBQTtBQUFBLElBQ0Q7QUFFTyxJQUFNLFdBQU4sTUFBZTtBQUFBO0FBQUEsTUFFckI7QUFBQTtBQUFBLE1BR0E7QUFBQTtBQUFBLE1BR0E7QUFBQTtBQUFBLE1BR0EsTUFBTSxvQkFBSSxJQUFJO0FBQUE7QUFBQSxNQUdkLFFBQVE7QUFBQTtBQUFBLE1BR1IsV0FBVyxvQkFBSSxJQUFJO0FBQUE7QUFBQSxNQUduQixjQUFjO0FBQUEsTUFFZCxXQUFXO0FBQUE7QUFBQTtBQUFBO0FBQUE7QUFBQTtBQUFBLE1BT1g7QUFBQTtBQUFBO0FBQUE7QUFBQTtBQUFBO0FBQUE7QUFBQSxNQVFBLFlBQVksTUFBTSxZQUFZLElBQUksTUFBTSxFQUFFLE1BQU0sTUFBTSxHQUFHLGdCQUFnQjtBQUN4RSxhQUFLLE9BQU87QUFDWixhQUFLLE1BQU0sRUFBRSxHQUFHLEtBQUssZUFBZSxDQUFDLEVBQUU7QUFFdkMsYUFBSyxpQkFDSixtQkFDQyxDQUFDLFVBQVU7QUFDWCxnQkFBTTtBQUFBLFFBQ1A7QUFFRCxZQUFJLE1BQU07QUFDVixhQUFLLE1BQU0sTUFBTSxHQUFHLFNBQVMsSUFBSSxLQUFLO0FBQUEsTUFDdkM7QUFBQTtBQUFBO0FBQUE7QUFBQTtBQUFBO0FBQUEsTUFPQSxNQUFNLFNBQVM7QUFDZCxhQUFLLFNBQVMsSUFBSSxPQUFPO0FBQ3pCLGdCQUFRO0FBQUEsVUFDUCxNQUFNLEtBQUssU0FBUyxPQUFPLE9BQU87QUFBQSxVQUNsQyxNQUFNLEtBQUssU0FBUyxPQUFPLE9BQU87QUFBQSxRQUNuQztBQUNBLGVBQU87QUFBQSxNQUNSO0FBQUEsTUFFTSxTQUFTO0FBQUE7QUFDZCxpQkFBTyxLQUFLLFNBQVMsT0FBTyxHQUFHO0FBQzlCLGtCQUFNLFFBQVEsV0FBVyxDQUFDLEdBQUcsS0FBSyxRQUFRLENBQUM7QUFBQSxVQUM1QztBQUFBLFFBQ0Q7QUFBQTtBQUFBLE1BRUEsUUFBUTtBQUNQLFlBQUksS0FBSyxTQUFVO0FBQ25CLGFBQUssV0FBVztBQUNoQixhQUFLLGFBQWEsTUFBTSxjQUFjO0FBQUEsTUFDdkM7QUFBQSxNQUVBLG1CQUFtQjtBQUNsQixjQUFNLGFBQWMsS0FBSyxnQkFBZ0IsSUFBSSxnQkFBZ0I7QUFDN0QsWUFBSSxLQUFLLFNBQVUsWUFBVyxNQUFNLGNBQWM7QUFDbEQsZUFBTyxXQUFXO0FBQUEsTUFDbkI7QUFBQSxJQUNEO0FBQUE7QUFBQTs7O0FDejZCTyxTQUFTLE9BQU8sV0FBVyxVQUFVLENBQUMsR0FBRztBQUMvQyxNQUFJLFFBQVEsS0FBSyxRQUFRLFFBQVEsSUFBSSxPQUFPO0FBQzNDLElBQUUsWUFBWTtBQUFBLEVBQ2Y7QUFDQSxTQUFPLFNBQVM7QUFBQTtBQUFBLElBQXdDO0FBQUEsSUFBWTtBQUFBLEVBQU87QUFDNUU7QUFzRE8sU0FBUyxXQUFXLE9BQU8sVUFBVSxTQUFTLFFBQVEsUUFBUSxHQUFHO0FBQ3ZFLE1BQUksUUFBUTtBQUNYLFVBQU0sUUFBUSxTQUFTLE1BQU0sT0FBTyxNQUFNO0FBQUEsRUFDM0M7QUFFQSxNQUFJLE1BQU0sT0FBTztBQUNoQixVQUFNLFFBQVFLLE1BQUssTUFBTSxLQUFLO0FBQUEsRUFDL0I7QUFFQSxNQUFJLFlBQVksU0FBUztBQUN4QixVQUFNLFFBQVEsU0FBUyxNQUFNLE9BQU8sVUFBVSxPQUFPO0FBQUEsRUFDdEQ7QUFFQSxNQUFJLFdBQVc7QUFDZixNQUFJO0FBRUosUUFBTSxXQUFXLFFBQVEsMkJBQTJCO0FBQ3BELFFBQU0sYUFBYSxRQUFRLHFDQUFxQztBQUNoRSxRQUFNLFlBQVksUUFBUSxzQkFBc0I7QUFDaEQsUUFBTSxRQUFRLE9BQU8sS0FBSyxLQUFLO0FBRS9CLFFBQU8sVUFBUyxJQUFJLEdBQUcsSUFBSSxNQUFNLFFBQVEsS0FBSztBQUM3QyxXQUFPLE1BQU0sQ0FBQztBQUVkLFFBQUksT0FBTyxNQUFNLElBQUksTUFBTSxXQUFZO0FBQ3ZDLFFBQUksS0FBSyxDQUFDLE1BQU0sT0FBTyxLQUFLLENBQUMsTUFBTSxJQUFLO0FBQ3hDLFFBQUksU0FBUyxNQUFNLDZCQUE2QixLQUFLLElBQUksRUFBRztBQUU1RCxRQUFJLFFBQVEsTUFBTSxJQUFJO0FBQ3RCLFFBQUksUUFBUSxLQUFLLFlBQVk7QUFFN0IsUUFBSSxVQUFXLFFBQU87QUFHdEIsUUFBSSxNQUFNLFNBQVMsS0FBSyxNQUFNLFdBQVcsSUFBSSxFQUFHO0FBRWhELFFBQUksVUFBVTtBQUNiLFVBQUksU0FBUyxrQkFBa0IsU0FBUyxrQkFBa0I7QUFFekQsZUFBTyxTQUFTLGlCQUFpQixVQUFVO0FBQzNDLFlBQUksUUFBUSxNQUFPO0FBRW5CLGlCQUFTLElBQUksR0FBRyxJQUFJLE1BQU0sUUFBUSxLQUFLO0FBQ3RDLGNBQUksTUFBTSxDQUFDLEVBQUUsWUFBWSxNQUFNLEtBQU0sVUFBUztBQUFBLFFBQy9DO0FBQUEsTUFDRDtBQUFBLElBQ0Q7QUFFQSxnQkFBWSxLQUFLLE1BQU0sT0FBTyxXQUFXLHFCQUFxQixJQUFJLENBQUM7QUFBQSxFQUNwRTtBQUVBLFNBQU87QUFDUjtBQXJMQSxJQTZCTTtBQTdCTjtBQUFBO0FBQUE7QUFJQTtBQUdBO0FBTUE7QUFDQTtBQUdBLElBQUFDO0FBTUE7QUFDQSxJQUFBQztBQUtBLElBQU0sK0JBQ0w7QUFBQTtBQUFBOzs7Ozs7OztBQzdCQyxNQUFJLEVBQUUsTUFBTSxTQUFBLElBQUE7K0RBR0wsSUFBQSxDQUFBLFlBQUE7QUFDQSxXQUFBLFVBQUE7Ozs7Ozs7Ozs7Ozs7Ozs7Ozs7SUNKTTs7OztBQUFOLElBQU0sTUFBTTs7Ozs7QUNEckI7QUFBQTtBQUFBO0FBNkNBLElBQUFDO0FBQUE7QUFBQTs7O0FDN0NBLElBQU87QUFBUDtBQUFBO0FBQUE7QUFBQSxJQUFPLGVBQVMsV0FBVyxjQUFjLE9BQU87QUFBQTtBQUFBOzs7Ozs7Ozs7QUNJOUMsUUFBSSxFQUFFLE1BQU0sR0FBQSxJQUFBO0FBQ1osUUFBSSxTQUFnQjt3Q0FHakIsSUFBQSxDQUFBLFlBQUEsWUFDRCxPQUFPLEVBQUEsQ0FBQSxJQUFBLFlBQUssRUFBQSxDQUFBLElBQUEsWUFBSyxXQUFXLFFBQUEsRUFBVSxJQUFBLENBQUEsWUFBQSxLQUFBLE9BQ2hDLFdBQUEsQ0FBQSxxQkFBQSxZQUN3QixNQUFBLENBQUEsV0FBQTs7Ozs7OztBQVZoQztBQUNBOzs7OztBQ0ZGLElBQUFDLGtCQUFBO0FBQUEsU0FBQUEsaUJBQUE7QUFBQTtBQUFBLGdCQUFBQztBQUFBO0FBQUEsOEJBQUFEO0FBQUE7OztBQ0FBO0FBQUE7OztBQ0FBO0FBS08sU0FBUyxPQUFPLE1BQU07QUFDM0IsUUFBTSxPQUFPLEtBQUssTUFBTSxJQUFJO0FBQzVCLE1BQUksS0FBSyxZQUFZLEdBQUc7QUFDdEIsVUFBTSxJQUFJLE1BQU0sZ0NBQWdDLEtBQUssT0FBTyw0QkFBNEI7QUFBQSxFQUMxRjtBQUNBLGFBQVcsUUFBUSxLQUFLLFdBQVcsQ0FBQyxHQUFHO0FBQ3JDLFVBQU0sTUFBTSxLQUFLLElBQUk7QUFDckIsUUFBSSxRQUFRO0FBQ1osZUFBVyxRQUFRLEtBQU0sU0FBUSxNQUFNLElBQUk7QUFDM0MsVUFBTSxHQUFHLElBQUksT0FBTyxNQUFNLEdBQUcsQ0FBQztBQUFBLEVBQ2hDO0FBQ0EsU0FBTyxFQUFFLE9BQU8sS0FBSyxPQUFPLFNBQVMsSUFBSSxJQUFJLE9BQU8sUUFBUSxLQUFLLE9BQU8sQ0FBQyxFQUFFO0FBQzdFO0FBUU8sU0FBUyxLQUFLLFlBQVk7QUFDL0IsU0FBTyxXQUFXO0FBQUEsSUFDaEIsQ0FBQyxPQUFPLFdBQVcsQ0FBd0IsUUFBOEIsVUFDdkUsT0FBTyxRQUFRO0FBQUEsTUFDYixHQUFHO0FBQUEsTUFDSCxVQUFVLENBQXdCLFVBQVUsTUFBTSxPQUFPLEtBQUs7QUFBQSxNQUM5RCxTQUFTLEVBQUUsU0FBUyxLQUFLO0FBQUEsSUFDM0IsQ0FBQztBQUFBLEVBQ0w7QUFDRjs7O0FGL0JBLElBQU0sVUFBVSxvQkFBSSxJQUFJO0FBQUEsRUFDdEIsQ0FBQyxXQUFXLE1BQU0sOENBQWtDLE9BQU87QUFBQSxFQUMzRCxDQUFDLFVBQVUsTUFBTSw4Q0FBaUMsT0FBTztBQUFBLEVBQ3pELENBQUMsaUJBQWlCLE1BQU0sMENBQXdDLE9BQU87QUFDekUsQ0FBQztBQUNELElBQU0sU0FBUyxvQkFBSSxJQUFJO0FBRWhCLFNBQVMsS0FBSyxNQUFNO0FBQ3pCLE1BQUksQ0FBQyxPQUFPLElBQUksSUFBSSxFQUFHLFFBQU8sSUFBSSxNQUFNLFFBQVEsSUFBSSxJQUFJLEVBQUUsQ0FBQztBQUMzRCxTQUFPLE9BQU8sSUFBSSxJQUFJO0FBQ3hCO0FBRU8sU0FBU0UsUUFBTyxPQUFPLE1BQU0sS0FBSztBQUN2QyxTQUFPLE9BQWdCLEtBQUssTUFBTSxJQUFJLElBQUksQ0FBQyxHQUFHLEVBQUUsR0FBRyxPQUFPLElBQUksR0FBRyxJQUFJLENBQUM7QUFDeEU7IiwKICAibmFtZXMiOiBbImVzY2FwZWQiLCAiY2xzeCIsICJyZXNlcnZlZF9uYW1lcyIsICJpbml0X2NvbnN0YW50cyIsICJjb250ZXh0IiwgImluaXRfdXRpbHMiLCAiaW5pdF9lcnJvcnMiLCAiY29udGV4dCIsICJpbml0X2NvbnRleHQiLCAiaW5pdF9yZW5kZXJfY29udGV4dCIsICJpbml0X2Vycm9ycyIsICJpbml0X2NvbnN0YW50cyIsICJpbml0X3V0aWxzIiwgImluaXRfY29uc3RhbnRzIiwgInZhbHVlIiwgInN0ciIsICJzb3VyY2UiLCAia2V5cyIsICJpbml0X3V0aWxzIiwgImluaXRfY29uc3RhbnRzIiwgImluaXRfY29udGV4dCIsICJpbml0X2Vycm9ycyIsICJyZW5kZXIiLCAiY29udGV4dCIsICJib2R5IiwgInIiLCAiZXNjYXBlZCIsICJpbml0X3JlbmRlcl9jb250ZXh0IiwgImNsc3giLCAiaW5pdF91dGlscyIsICJpbml0X2Vycm9ycyIsICJpbml0X2NvbnRleHQiLCAic2VydmVyX2V4cG9ydHMiLCAicmVuZGVyIiwgInJlbmRlciJdCn0K
