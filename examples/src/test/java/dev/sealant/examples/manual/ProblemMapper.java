package dev.sealant.examples.manual;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.sealant.Problem;
import dev.sealant.jackson.Sealant;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;

/** Answers any exception of a JAX-RS application with an RFC 9457 problem. */
@Provider
public class ProblemMapper implements ExceptionMapper<Exception> {
  private final ObjectMapper mapper;

  public ProblemMapper(ObjectMapper mapper) {
    this.mapper = mapper;
  }

  @Override
  public Response toResponse(Exception exception) {
    if (exception instanceof WebApplicationException http) {
      return http.getResponse();
    }
    Problem problem = Sealant.problem(mapper, exception);
    return Response.status(problem.status())
        .type(Problem.MEDIA_TYPE)
        .entity(problem.toJson())
        .build();
  }
}
