import java.nio.charset.Charset;
import java.util.StringJoiner;

/** Prints a line for each charset named: the code point of each of its 256 bytes. */
public class PrintCodePage {
  public static void main(String[] names) {
    for (String name : names) {
      StringJoiner line = new StringJoiner(" ");
      for (int value = 0; value < 256; value++) {
        String text = new String(new byte[] {(byte) value}, Charset.forName(name));
        line.add(Integer.toString(text.codePointAt(0)));
      }
      System.out.println(line);
    }
  }
}
