package drave.season;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** Seasons for tests: the bundled synthetic ones, and small ones written in place. */
public final class Seasons {
  /** Two blocks and two mills for four weeks. North's wood is nearer M1, South's nearer M2. */
  public static final Tables TWO_MILLS =
      parse(
          """
      # settings
      setting,value
      id,two-mills
      first_day,2026-06-01
      last_day,2026-06-28
      horizon,7
      clock,events
      # products
      product,kind,species,length_cm,pile
      spruce,log,spruce,500,softwood
      fir,log,fir,500,softwood
      boards,lumber,,,
      # blocks
      block,area_ha,harvest_cost
      North,10,20
      South,20,20
      # inventory
      block,pattern,product,volume_m3
      North,16ft,spruce,800
      North,16ft,fir,200
      South,16ft,spruce,1000
      South,16ft,fir,1000
      # sites
      site,kind
      M1,mill
      M2,mill
      # processes
      site,process,cost
      M1,saw-spruce,10
      M1,saw-fir,10
      M2,saw-spruce,10
      M2,saw-fir,10
      # recipes
      site,process,role,item,quantity
      M1,saw-spruce,input,spruce,1
      M1,saw-spruce,output,boards,0.25
      M1,saw-fir,input,fir,1
      M1,saw-fir,output,boards,0.2
      M2,saw-spruce,input,spruce,1
      M2,saw-spruce,output,boards,0.25
      M2,saw-fir,input,fir,1
      M2,saw-fir,output,boards,0.2
      # modes
      mode,payload
      truck,40
      # routes
      from,to,mode,cost,cycle_hours
      North,M1,truck,10,2
      North,M2,truck,20,4
      South,M1,truck,20,4
      South,M2,truck,10,2
      # markets
      site,product,price
      M1,boards,400
      M2,boards,400
      # factors
      pile,kg_per_m3
      softwood,800
      """);

  private Seasons() {}

  /** {@link #TWO_MILLS} with these rows put. */
  public static Season twoMills(String rows) {
    return Season.of(TWO_MILLS.put(parse(rows)));
  }

  /** Tables as clean CSV, each under a line such as "# routes". */
  public static Tables parse(String text) {
    Tables tables = Tables.EMPTY;
    for (String part : text.split("(?m)^# ", -1)) {
      if (!part.isBlank()) {
        String[] nameAndCsv = part.split("\n", 2);
        Table table = Table.named(nameAndCsv[0].strip()).orElseThrow();
        tables = tables.with(table, rows(table, nameAndCsv[1]));
      }
    }
    return tables;
  }

  /** The folder of five-mills, or of small-1 to small-6. */
  public static Path folder(String name) {
    return name.equals("five-mills")
        ? Path.of("examples", name)
        : Path.of("src/test/resources/seasons", name);
  }

  public static Tables bundled(String name) {
    return read(folder(name));
  }

  public static Tables read(Path folder) {
    Tables tables = Tables.EMPTY;
    for (Table table : Table.values()) {
      Path file = folder.resolve(table.label() + ".csv");
      try {
        tables =
            Files.exists(file) ? tables.with(table, rows(table, Files.readString(file))) : tables;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return tables;
  }

  private static List<Row> rows(Table table, String csv) {
    var source = new Row.Source(table.label() + ".csv", 1);
    try (var parser = CSVFormat.DEFAULT.builder().setHeader().get().parse(new StringReader(csv))) {
      List<Row> rows = new ArrayList<>();
      for (CSVRecord record : parser) {
        rows.add(new Row(record.toMap(), source, (int) record.getRecordNumber() + 1));
      }
      return rows;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
