import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;

/** With HttpClient's defaults: checks the health, posts each body, and prints the first event of the last. */
public class Caller {
  public static void main(String[] args) throws Exception {
    HttpClient client = HttpClient.newHttpClient();
    URI url = URI.create(args[0]);
    print(client.send(HttpRequest.newBuilder(url.resolve("/healthz")).build(), BodyHandlers.ofString()));
    for (int at = 1; at < args.length - 1; at++) {
      print(client.send(post(url, args[at]).build(), BodyHandlers.ofString()));
    }
    HttpRequest subscription = post(url, args[args.length - 1]).header("Accept", "text/event-stream").build();
    var lines = client.send(subscription, BodyHandlers.ofLines()).body();
    System.out.println(lines.filter(line -> line.startsWith("data:")).findFirst().orElse("no event"));
  }

  static HttpRequest.Builder post(URI url, String body) {
    return HttpRequest.newBuilder(url).header("Content-Type", "application/json").POST(BodyPublishers.ofString(body));
  }

  static void print(HttpResponse<String> response) {
    System.out.println(response.statusCode() + " " + response.body());
  }
}
