package com.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.model;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.view;

import dev.lissom.render.RenderException;
import java.net.URI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.webmvc.test.autoconfigure.AutoConfigureMockMvc;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.test.web.servlet.MockMvc;

/** With no filters, so that no guard but the starter's own meets a request. */
@WebMvcTest(properties = {"lissom.engines=1", "lissom.strict-props=true"})
@AutoConfigureMockMvc(addFilters = false)
class SliceTest {
  @Autowired MockMvc mvc;

  @Test
  void rendersUnderTheRequestsContextPath() throws Exception {
    String html =
        mvc.perform(get("/other/notes?text=Grüße").contextPath("/other"))
            .andExpectAll(view().name("notes/Show"), model().attribute("text", "Grüße"))
            .andReturn()
            .getResponse()
            .getContentAsString();

    assertThat(html).contains("<p>Grüße</p>", "action=\"/other/notes\"", "src=\"/other/assets/");
  }

  @Test
  void aFailureNamesTheFileAndLine() {
    assertThatThrownBy(() -> mvc.perform(get("/pages/Throws")))
        .cause()
        .isInstanceOf(RenderException.class)
        .hasMessageContaining("pages/Throws.svelte:2");
  }

  @Test
  void theModelKeepsWhatThePageIsNotSent() throws Exception {
    String html =
        mvc.perform(get("/clinic/pages/Home"))
            .andExpect(model().attributeExists("account"))
            .andReturn()
            .getResponse()
            .getContentAsString();

    assertThat(html).contains("\"title\":\"Welcome\"").doesNotContain(Clinic.HASH);
  }

  @Test
  void strictPropsRefuseAnEntity() {
    assertThatThrownBy(() -> mvc.perform(get("/clinic/values/entity")))
        .cause()
        .isInstanceOf(RenderException.class)
        .hasMessageContainingAll("clinic/Value", "`value[0].seen_by` is an entity", "a record");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/server.cjs",
        "/lissom/manifest.json",
        "/docs",
        "/docs/",
        "/assets/../server.cjs",
        "/assets/%2e%2e/server.cjs",
        "/assets/..%2fserver.cjs",
        "/assets/..%5cserver.cjs",
        "/assets/..;x/server.cjs",
        "/../manifest.json"
      })
  void onlyAssetsAndPublicFilesAreServed(String path) throws Exception {
    mvc.perform(get(URI.create(path))).andExpect(status().isNotFound());
  }
}
