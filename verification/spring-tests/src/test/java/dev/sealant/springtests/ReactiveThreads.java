package dev.sealant.springtests;

import java.time.Duration;
import org.springframework.context.annotation.Bean;
import org.springframework.http.client.ReactorResourceFactory;

/** Netty's threads are global by default, so closing one server would stop the others. */
class ReactiveThreads {
  @Bean
  ReactorResourceFactory ownThreads() {
    ReactorResourceFactory resources = new ReactorResourceFactory();
    resources.setUseGlobalResources(false);
    resources.setShutdownQuietPeriod(Duration.ZERO);
    return resources;
  }
}
