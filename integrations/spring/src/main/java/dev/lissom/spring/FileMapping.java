package dev.lissom.spring;

import dev.lissom.pages.internal.format.BuildFiles;
import dev.lissom.pages.internal.format.MediaTypes;
import dev.lissom.pages.internal.serve.DevPages;
import dev.lissom.pages.internal.serve.Pages;
import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.http.CacheControl;
import org.springframework.http.MediaType;
import org.springframework.util.DigestUtils;
import org.springframework.web.servlet.handler.AbstractHandlerMapping;
import org.springframework.web.servlet.resource.ResourceHttpRequestHandler;

/**
 * Serves the pages' scripts, styles and public files. It claims only paths that are such files, so
 * the app's own static files may lie under {@code /assets} too.
 */
final class FileMapping extends AbstractHandlerMapping {
  private static final String FILE = FileMapping.class.getName() + ".file";

  /** What could lead out of a folder, such as to the server bundle beside it. */
  private static final Pattern UNSAFE = Pattern.compile("(^|/)[. ]*(/|$)|[\\\\:%\\p{Cntrl}]");

  private final Resource publicFolder;

  /** Null in development, where the dev server has these files. */
  private final @Nullable Resource assetFolder;

  private final Base base;
  private final FileHandler assets = new FileHandler();
  private final FileHandler publicFiles = new FileHandler();
  private final Map<Resource, Tag> tags = new ConcurrentHashMap<>();

  private record Tag(long modified, String value) {}

  FileMapping(Pages pages, ClassLoader classes, Base base, ServletContext servlets)
      throws Exception {
    if (pages instanceof DevPages dev) {
      publicFolder = new FileSystemResource(dev.publicFolder() + "/");
      assetFolder = null;
    } else {
      publicFolder = new ClassPathResource(BuildFiles.resource(BuildFiles.PUBLIC), classes);
      assetFolder = new ClassPathResource(BuildFiles.resource(BuildFiles.ASSETS), classes);
    }
    this.base = base;
    // After controllers, and before Spring's own static files, which claim every path.
    setOrder(Ordered.LOWEST_PRECEDENCE - 2);
    assets.setCacheControl(CacheControl.maxAge(Duration.ofDays(365)).cachePublic().immutable());
    publicFiles.setCacheControl(CacheControl.noCache());
    publicFiles.setEtagGenerator(this::tagOf);
    for (FileHandler handler : List.of(assets, publicFiles)) {
      // In a reproducible jar, a file's time is the same in every release.
      handler.setUseLastModified(false);
      handler.setServletContext(servlets);
      handler.afterPropertiesSet();
    }
  }

  @Override
  protected @Nullable Object getHandlerInternal(HttpServletRequest request) throws IOException {
    String path = base.pathOf(request);
    if (path == null || UNSAFE.matcher(path).find()) {
      return null;
    }
    if (assetFolder != null
        && path.startsWith(BuildFiles.ASSETS)
        && offer(assetFolder.createRelative(path.substring(BuildFiles.ASSETS.length())), request)) {
      return assets;
    }
    return offer(publicFolder.createRelative(path), request) ? publicFiles : null;
  }

  private static boolean offer(Resource file, HttpServletRequest request) {
    request.setAttribute(FILE, file);
    return file.isReadable();
  }

  private String tagOf(Resource file) {
    try {
      long modified = file.lastModified();
      Tag tag = tags.get(file);
      if (tag == null || tag.modified() != modified) {
        try (InputStream in = file.getInputStream()) {
          tag = new Tag(modified, DigestUtils.md5DigestAsHex(in));
        }
        tags.put(file, tag);
      }
      return tag.value();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Spring's handler, with its ranges, for the file that the mapping found. */
  private static final class FileHandler extends ResourceHttpRequestHandler {
    @Override
    protected @Nullable Resource getResource(HttpServletRequest request) {
      return (Resource) request.getAttribute(FILE);
    }

    @Override
    protected @Nullable MediaType getMediaType(HttpServletRequest request, Resource file) {
      String type = MediaTypes.of(String.valueOf(file.getFilename()));
      return type != null ? MediaType.valueOf(type) : super.getMediaType(request, file);
    }
  }
}
