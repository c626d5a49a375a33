import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;

// Converts standard input between two of Java's charsets, as `iconv -c` does.
public class Convert {
  public static void main(String[] names) throws Exception {
    var text = CharBuffer.wrap(new String(System.in.readAllBytes(), names[0]));
    var encoder = Charset.forName(names[1]).newEncoder();
    var bytes = encoder.onUnmappableCharacter(CodingErrorAction.IGNORE).encode(text);
    System.out.write(bytes.array(), 0, bytes.limit());
    System.out.flush();
  }
}
