package dev.sealant.springtests.hotel;

import com.sun.net.httpserver.HttpServer;
import dev.sealant.springtests.Server;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.util.ClassUtils;

/**
 * Starts the hotel's service with a stub of its vendor, and has the requests that tests send it.
 */
final class Hotels implements AutoCloseable {
  static final String STAY = "'stay':{'from':'2027-01-01','to':'2027-01-03','room_code':'A12'}";

  /** One fault each for the reader's enum and union, and for each kind of constraint. */
  static final String EIGHT_FAULTS =
      json(
          "{'guest_name':' ','email':'nobody','guests':0,'tier':'GLOD','card_number':'12',"
              + "'stay':{'from':'2027-01-03','to':'2027-01-01','room_code':'Z1'},'extras':[{'kind':'breakfast','days':0}]}");

  /** A path, and a body unless it is a GET. */
  record Request(String path, String body) {
    Server.Answer sendTo(Server server) {
      return body == null ? server.get(path) : server.post(path, json(body), "de");
    }
  }

  private static Server advised;

  private final HttpServer vendor;

  Hotels() {
    try {
      vendor = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    byte[] rate =
        json("{'tier':1,'price':'120','included':[{'kind':'parking'}]}")
            .getBytes(StandardCharsets.UTF_8);
    vendor.createContext(
        "/rate",
        exchange -> {
          exchange.getResponseHeaders().add("Content-Type", "application/json");
          exchange.sendResponseHeaders(200, rate.length);
          exchange.getResponseBody().write(rate);
          exchange.close();
        });
    vendor.start();
  }

  static String json(String singleQuoted) {
    return singleQuoted.replace('\'', '"');
  }

  Server start(boolean ownAdvice, String... properties) {
    String advice = getClass().getPackageName() + (Server.MVC ? ".MvcAdvice" : ".ReactiveAdvice");
    return new Server(
        HotelService.class,
        ownAdvice ? List.of(ClassUtils.resolveClassName(advice, null)) : List.of(),
        Stream.concat(
                Stream.of(
                    "spring.messages.basename=hotel/messages",
                    "spring.messages.fallback-to-system-locale=false",
                    "sealant.exclude=" + Model.Page.class.getName(),
                    "vendor.url=http://127.0.0.1:" + vendor.getAddress().getPort()),
                Stream.of(properties))
            .toArray(String[]::new));
  }

  static List<Request> requests() {
    List<Request> all = new ArrayList<>();
    List<String> extras =
        List.of(
            "{'kind':'breakfast','days':2}",
            "{'days':'2','kind':'breakfast'}",
            "{'kind':'breakfast','days':2.5}",
            "{'kind':'breakfast','days':0}",
            "{'kind':'breakfast'}",
            "{'kind':'parking','number_plate':'B-AB 12'}",
            "{'kind':'parking','number_plate':12}",
            "{'kind':'parking','number_plate':'B'}",
            "{'kind':'parking','number_plate':'far too long'}",
            "{'kind':'parking'}",
            "{'kind':'spa'}",
            "{}");
    for (String extra : extras) {
      all.add(
          new Request("/bookings", "{'guest_name':'Ada'," + STAY + ",'extras':[" + extra + "]}"));
      all.add(new Request("/extras", "[" + extra + "]"));
      all.add(new Request("/drafts", extra));
    }
    for (String member :
        List.of(
            "'tier':'GOLD'",
            "'tier':1",
            "'tier':'gold'",
            "'tier':null",
            "'guests':'3'",
            "'guests':[]",
            "'guests':0",
            "'email':'nobody'",
            "'pets':2",
            "'extras':[null]")) {
      all.add(new Request("/bookings", "{'guest_name':'Ada'," + STAY + "," + member + "}"));
    }
    for (String body :
        List.of(EIGHT_FAULTS, "{}", "[]", "", "null", "{'guest_name':", "{guest_name:1}")) {
      all.add(new Request("/bookings", body));
    }
    for (String stay : List.of("{'room_code':'A12'}", "{'room_code':'A13'}", "{'from':1.5}")) {
      all.add(new Request("/stays", stay));
      all.add(new Request("/groups?min-size=1", "[" + stay + "]"));
    }
    all.add(new Request("/extras?per-room=0", "[{'kind':'breakfast','days':1}]"));
    for (String path :
        List.of(
            "/tiers",
            "/tiers?tier=STANDARD",
            "/tiers?tier=gold",
            "/tiers?tier=",
            "/rate",
            "/bookings",
            "/nowhere")) {
      all.add(new Request(path, null));
    }
    return all;
  }

  /** The service fully on, with its own advice. It runs until the tests end. */
  static synchronized Server advised() {
    if (advised == null) {
      advised = new Hotels().start(true);
    }
    return advised;
  }

  @Override
  public void close() {
    vendor.stop(0);
  }
}
