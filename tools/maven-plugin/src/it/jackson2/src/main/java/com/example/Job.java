package com.example;

import dev.sealant.OneOf;

public sealed interface Job {
  record Print(int pageCount, @OneOf("office") String office) implements Job {}

  record Scan(int dpi) implements Job {}
}
