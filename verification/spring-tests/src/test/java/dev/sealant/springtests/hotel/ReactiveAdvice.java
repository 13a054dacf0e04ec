package dev.sealant.springtests.hotel;

import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.reactive.result.method.annotation.ResponseEntityExceptionHandler;

@RestControllerAdvice
class ReactiveAdvice extends ResponseEntityExceptionHandler {}
