package dev.sealant.springtests.hotel;

import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;

@RestControllerAdvice
class MvcAdvice extends ResponseEntityExceptionHandler {}
