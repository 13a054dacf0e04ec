package dev.sealant.spring;

import dev.sealant.JsonValidator;
import dev.sealant.internal.adapter.ConstraintSwitch;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.codec.DecodingException;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.core.io.buffer.DefaultDataBufferFactory;
import org.springframework.http.MediaType;
import org.springframework.http.ReactiveHttpInputMessage;
import org.springframework.http.codec.DecoderHttpMessageReader;
import org.springframework.http.codec.HttpMessageReader;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpRequestDecorator;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/**
 * Jackson's reader of WebFlux request bodies. It keeps each body, to read it again after a fault.
 */
final class ReactiveBodyReader<T> implements HttpMessageReader<T> {
  /** The attribute with the {@link RequestBodies.Sent} of a request whose body was refused. */
  static final String BODY = ReactiveBodyReader.class.getName() + ".body";

  /** The attribute with the failure to read a body. */
  static final String FAILURE = ReactiveBodyReader.class.getName() + ".failure";

  private final HttpMessageReader<T> jackson;
  private final Supplier<Problems> problems;

  private ReactiveBodyReader(HttpMessageReader<T> jackson, Supplier<Problems> problems) {
    this.jackson = jackson;
    this.problems = problems;
  }

  /** Any other reader stays as it is. */
  static HttpMessageReader<?> around(HttpMessageReader<?> reader, Supplier<Problems> problems) {
    return reader instanceof DecoderHttpMessageReader<?> decoding
            && RequestBodies.isJacksons(decoding.getDecoder().getClass())
        ? new ReactiveBodyReader<>(reader, problems)
        : reader;
  }

  @Override
  public Mono<T> readMono(
      ResolvableType declared,
      ResolvableType type,
      ServerHttpRequest request,
      ServerHttpResponse response,
      Map<String, Object> hints) {
    MediaType contentType = request.getHeaders().getContentType();
    if (!(declared.getSource() instanceof MethodParameter parameter)
        || !RequestBodies.isJson(contentType)
        || !problems.get().rereadsBodies()) {
      return noting(jackson.readMono(declared, type, request, response, hints), request);
    }
    Object decoder = ((DecoderHttpMessageReader<T>) jackson).getDecoder();
    Optional<JsonValidator<Object>> scanner =
        problems
            .get()
            .scannedBodies
            .validator(parameter, type, contentType, decoder.getClass(), () -> List.of(decoder))
            .filter(unused -> !RequestBodies.leavesOutDefaultGroup(parameter));
    Function<Flux<DataBuffer>, Mono<T>> decoding =
        body -> decode(parameter, declared, type, withBody(request, body), response, hints);
    if (scanner.isEmpty()) {
      return decoding.apply(request.getBody());
    }
    return DataBufferUtils.join(request.getBody(), mostBytesOf(decoder))
        .flatMap(whole -> scan(scanner.get(), whole, decoding));
  }

  @SuppressWarnings("unchecked") // The validator was made for the type that is being read.
  private Mono<T> scan(
      JsonValidator<Object> validator,
      DataBuffer whole,
      Function<Flux<DataBuffer>, Mono<T>> decoding) {
    byte[] bytes = peek(whole);
    DataBufferUtils.release(whole);
    return validator
        .tryParse(bytes)
        .map(value -> Mono.just((T) value))
        .orElseGet(
            () -> decoding.apply(Flux.just(DefaultDataBufferFactory.sharedInstance.wrap(bytes))));
  }

  /** Each version's decoder has this method, but they share no type that does. */
  private static int mostBytesOf(Object decoder) {
    return (Integer)
        Objects.requireNonNull(
            ReflectionUtils.invokeMethod(
                ClassUtils.getMethod(decoder.getClass(), "getMaxInMemorySize"), decoder));
  }

  private Mono<T> decode(
      MethodParameter parameter,
      ResolvableType declared,
      ResolvableType type,
      ServerHttpRequest request,
      ServerHttpResponse response,
      Map<String, Object> hints) {
    MediaType contentType = request.getHeaders().getContentType();
    // The decoder's own limit on memory ends the copying too.
    ByteArrayOutputStream copy = new ByteArrayOutputStream();
    ServerHttpRequest copying =
        withBody(request, request.getBody().doOnNext(buffer -> copy.writeBytes(peek(buffer))));
    return noting(
        jackson
            .readMono(declared, type, copying, response, hints)
            .onErrorResume(
                DecodingException.class,
                refusal -> {
                  byte[] bytes = copy.toByteArray();
                  request
                      .getAttributes()
                      .put(
                          BODY,
                          new RequestBodies.Sent(
                              parameter,
                              RequestBodies.content(parameter).getType(),
                              bytes,
                              contentType));
                  if (!RequestBodies.leavesOutDefaultGroup(parameter)
                      || !problems.get().hasValidator()) {
                    return Mono.error(refusal);
                  }
                  // Bytes in memory are decoded on this thread, which the switch needs.
                  ServerHttpRequest again =
                      withBody(
                          request, Flux.just(DefaultDataBufferFactory.sharedInstance.wrap(bytes)));
                  return Mono.fromCallable(
                          () ->
                              ConstraintSwitch.whileOff(
                                  () ->
                                      jackson
                                          .readMono(declared, type, again, response, hints)
                                          .toFuture()))
                      .flatMap(Mono::fromFuture);
                }),
        request);
  }

  private static <V> Mono<V> noting(Mono<V> read, ServerHttpRequest request) {
    return read.doOnError(
        DecodingException.class, failure -> request.getAttributes().put(FAILURE, failure));
  }

  private static byte[] peek(DataBuffer buffer) {
    byte[] bytes = new byte[buffer.readableByteCount()];
    buffer.toByteBuffer(ByteBuffer.wrap(bytes));
    return bytes;
  }

  private static ServerHttpRequest withBody(ServerHttpRequest request, Flux<DataBuffer> body) {
    return new ServerHttpRequestDecorator(request) {
      @Override
      public Flux<DataBuffer> getBody() {
        return body;
      }
    };
  }

  @Override
  public Flux<T> read(
      ResolvableType declared,
      ResolvableType type,
      ServerHttpRequest request,
      ServerHttpResponse response,
      Map<String, Object> hints) {
    return jackson
        .read(declared, type, request, response, hints)
        .doOnError(
            DecodingException.class, failure -> request.getAttributes().put(FAILURE, failure));
  }

  @Override
  public Flux<T> read(
      ResolvableType type, ReactiveHttpInputMessage message, Map<String, Object> hints) {
    return jackson.read(type, message, hints);
  }

  @Override
  public Mono<T> readMono(
      ResolvableType type, ReactiveHttpInputMessage message, Map<String, Object> hints) {
    return jackson.readMono(type, message, hints);
  }

  @Override
  public List<MediaType> getReadableMediaTypes() {
    return jackson.getReadableMediaTypes();
  }

  @Override
  public List<MediaType> getReadableMediaTypes(ResolvableType type) {
    return jackson.getReadableMediaTypes(type);
  }

  @Override
  public boolean canRead(ResolvableType type, @Nullable MediaType mediaType) {
    return jackson.canRead(type, mediaType);
  }
}
