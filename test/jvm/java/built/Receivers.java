import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** UDP, TCP and HTTP servers on the loopback address. Their ports are the system properties of those names. */
final class Receivers implements AutoCloseable {
    private static final InetSocketAddress ANY_PORT = new InetSocketAddress("127.0.0.1", 0);

    private final DatagramChannel udp = DatagramChannel.open().bind(ANY_PORT);
    private final ServerSocketChannel tcp = ServerSocketChannel.open().bind(ANY_PORT);
    private final HttpServer http = HttpServer.create(ANY_PORT, 0);
    private final StringBuffer requests = new StringBuffer();
    private final Map<String, Integer> ports = Map.of(
            "udp", udp.socket().getLocalPort(), "tcp", tcp.socket().getLocalPort(), "http", http.getAddress().getPort());

    Receivers() throws IOException {
        udp.configureBlocking(false);
        tcp.configureBlocking(false);
        http.createContext("/", exchange -> {
            requests.append(exchange.getRequestMethod() + " " + exchange.getRequestHeaders().get("X-Origin") + " ");
            requests.append(new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.ISO_8859_1));
            exchange.sendResponseHeaders(200, -1);
            exchange.close();
        });
        http.start();
        ports.forEach((name, port) -> System.setProperty(name, port.toString()));
    }

    /** What has arrived since the last call. The senders have closed their sockets by then. */
    Map<String, String> takeReceived() throws IOException {
        StringBuilder datagrams = new StringBuilder();
        ByteBuffer buffer = ByteBuffer.allocate(65536);
        while (udp.receive(buffer.clear()) != null) datagrams.append(StandardCharsets.ISO_8859_1.decode(buffer.flip()));
        StringBuilder streams = new StringBuilder();
        for (SocketChannel connection = tcp.accept(); connection != null; connection = tcp.accept()) {
            streams.append(new String(connection.socket().getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1));
            connection.close();
        }
        String bodies = requests.toString();
        requests.setLength(0);
        return Map.of("udp", datagrams.toString(), "tcp", streams.toString(), "http", bodies);
    }

    String maskPorts(String text) {
        for (int port : ports.values()) text = text.replaceAll("\\b" + port + "\\b", "PORT");
        return text;
    }

    @Override
    public void close() throws IOException {
        udp.close();
        tcp.close();
        http.stop(0);
    }
}
