import java.io.File;
import org.apache.catalina.Context;
import org.apache.catalina.startup.Tomcat;

/** A Tomcat that deploys a WAR twice, and then one of the two afresh. */
public class Container {
  public static void main(String[] args) throws Exception {
    String war = new File(args[0]).getAbsolutePath();
    new File("tomcat/webapps").mkdirs();
    Tomcat tomcat = new Tomcat();
    tomcat.setBaseDir("tomcat");
    tomcat.setPort(0);
    tomcat.getConnector().setProperty("address", "127.0.0.1");
    tomcat.setAddDefaultWebXmlToWebapp(false);
    tomcat.start();
    Context first = tomcat.addWebapp("/first", war);
    tomcat.addWebapp("/second", war);
    first.reload();
    System.out.println("Tomcat started on port " + tomcat.getConnector().getLocalPort());
    tomcat.getServer().await();
  }
}
