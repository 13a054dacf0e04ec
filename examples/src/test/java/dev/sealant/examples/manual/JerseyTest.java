package dev.sealant.examples.manual;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.jakarta.rs.json.JacksonJsonProvider;
import com.sun.net.httpserver.HttpServer;
import dev.sealant.jackson.SealantModule;
import jakarta.validation.constraints.Positive;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import org.glassfish.jersey.jdkhttp.JdkHttpServerFactory;
import org.glassfish.jersey.server.ResourceConfig;
import org.glassfish.jersey.server.ServerProperties;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** {@link ProblemMapper} on a started Jersey server. */
public class JerseyTest {
  public sealed interface Job {
    record Print(@Positive int pages) implements Job {}

    record Crash() implements Job {}
  }

  @Path("/jobs")
  public static class Jobs {
    @POST
    @Consumes("application/json")
    @Produces("application/json")
    public List<Job> submit(List<Job> jobs) {
      if (jobs.contains(new Job.Crash())) {
        throw new IllegalStateException("the spooler's password is wrong");
      }
      return jobs;
    }
  }

  private static final ObjectMapper MAPPER = new ObjectMapper().registerModule(new SealantModule());
  private static HttpServer server;

  @BeforeAll
  static void start() {
    ResourceConfig application =
        new ResourceConfig(Jobs.class)
            .register(new JacksonJsonProvider(MAPPER))
            .register(new ProblemMapper(MAPPER))
            .property(ServerProperties.WADL_FEATURE_DISABLE, true);
    server = JdkHttpServerFactory.createHttpServer(URI.create("http://127.0.0.1:0/"), application);
  }

  @AfterAll
  static void stop() {
    server.stop(0);
  }

  private static HttpResponse<String> post(String path, String json) throws Exception {
    URI uri = URI.create("http://127.0.0.1:" + server.getAddress().getPort() + path);
    return HttpClient.newHttpClient()
        .send(
            HttpRequest.newBuilder(uri)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(json.replace('\'', '"')))
                .build(),
            HttpResponse.BodyHandlers.ofString());
  }

  @Test
  void badBodyGetsEveryIssue() throws Exception {
    HttpResponse<String> answer = post("/jobs", "[{'type':'Pirnt'},{'type':'Print','pages':0}]");

    assertThat(answer.statusCode()).isEqualTo(400);
    assertThat(answer.headers().firstValue("Content-Type")).hasValue("application/problem+json");
    assertThat(MAPPER.readTree(answer.body()).findValuesAsText("pointer"))
        .containsExactly("/0/type", "/1/pages");
    assertThat(post("/jobs", "[{'type'").body()).contains("\"code\":\"malformed_json\"");
  }

  @Test
  void otherOutcomesAreNotTheClientsFault() throws Exception {
    assertThat(post("/jobs", "[{'type':'Print','pages':1}]").statusCode()).isEqualTo(200);
    assertThat(post("/nowhere", "[]").statusCode()).isEqualTo(404);
    assertThat(post("/jobs", "[{'type':'Crash'}]").body())
        .isEqualTo("{\"title\":\"Internal Server Error\",\"status\":500}");
  }
}
