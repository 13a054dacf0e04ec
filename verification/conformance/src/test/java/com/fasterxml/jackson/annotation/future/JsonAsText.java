package com.fasterxml.jackson.annotation.future;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Stands for an annotation that a later Jackson brings, which would write a number as text. */
@Retention(RetentionPolicy.RUNTIME)
public @interface JsonAsText {}
