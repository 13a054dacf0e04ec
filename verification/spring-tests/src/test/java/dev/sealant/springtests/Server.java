package dev.sealant.springtests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sealant.schema.internal.json.Json;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.ClassUtils;

/** A started application on a free loopback port. The class path chooses its web stack. */
public final class Server implements AutoCloseable {
  public static final boolean MVC = ClassUtils.isPresent("jakarta.servlet.Servlet", null);
  static final boolean JACKSON3 = ClassUtils.isPresent("tools.jackson.databind.ObjectMapper", null);

  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static Server standard;

  public final ConfigurableApplicationContext context;

  public record Answer(int status, String contentType, String body) {
    public Object at(String... path) {
      Object value = Json.parse(body);
      for (String key : path) {
        assertThat(Json.asObject(value)).containsKey(key);
        value = Json.asObject(value).get(key);
      }
      return value;
    }

    /**
     * The errors of a problem, each as "pointer code: detail", after its parameter if it has one.
     */
    public List<String> errors() {
      assertThat(status).as(body).isEqualTo(400);
      assertThat(contentType).as(body).startsWith("application/problem+json");
      assertThat(body).doesNotContain("dev.sealant", "java.", "jackson", "springframework");
      return ((List<?>) at("errors"))
          .stream()
              .map(Json::asObject)
              .map(
                  error ->
                      error.getOrDefault("parameter", "")
                          + ""
                          + error.get("pointer")
                          + " "
                          + error.get("code")
                          + ": "
                          + error.get("detail"))
              .toList();
    }
  }

  Server(List<Class<?>> extras, String... properties) {
    this(Application.class, extras, properties);
  }

  public Server(Class<?> application, List<Class<?>> extras, String... properties) {
    context =
        new SpringApplicationBuilder(application)
            .sources(extras.toArray(Class<?>[]::new))
            .sources(
                MVC || application != Application.class
                    ? new Class<?>[0]
                    : new Class<?>[] {ReactiveEndpoints.class})
            .sources(MVC ? new Class<?>[0] : new Class<?>[] {ReactiveThreads.class})
            .properties(
                "server.address=127.0.0.1",
                "server.port=0",
                "server.shutdown=immediate",
                "spring.main.banner-mode=off",
                "logging.level.root=error",
                "management.endpoints.web.exposure.include=*",
                "management.endpoint.health.show-details=always",
                "management.health.diskspace.enabled=false",
                "management.endpoint.health.probes.enabled=true",
                // The actuator then writes with the application's mapper, which is the harder case.
                "management.endpoints.jackson.isolated-"
                    + (JACKSON3 ? "json" : "object")
                    + "-mapper=false")
            .properties(properties)
            .run();
  }

  /** The application with nothing configured. It runs until the tests end. */
  static synchronized Server standard() {
    if (standard == null) {
      standard = new Server(List.of());
    }
    return standard;
  }

  public Answer get(String path) {
    return send(request(path));
  }

  public Answer post(String path, String json) {
    return post(path, json, "en");
  }

  public Answer post(String path, String json, String language) {
    return send(
        request(path)
            .header("Content-Type", "application/json")
            .header("Accept-Language", language)
            .POST(HttpRequest.BodyPublishers.ofString(json)));
  }

  private HttpRequest.Builder request(String path) {
    String port = context.getEnvironment().getProperty("local.server.port");
    return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
        .timeout(Duration.ofMinutes(2));
  }

  private static Answer send(HttpRequest.Builder request) {
    HttpResponse<String> response =
        CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString()).join();
    return new Answer(
        response.statusCode(),
        response.headers().firstValue("Content-Type").orElse(""),
        response.body());
  }

  @Override
  public void close() {
    context.close();
  }
}
