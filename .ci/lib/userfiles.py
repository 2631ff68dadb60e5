"""Writes seasons and tickets as their users save them, with none of Drave's code."""
import atexit, csv, datetime, json, os, pathlib, shutil, subprocess, sys, tempfile, zipfile
from xml.sax.saxutils import escape
from zoneinfo import ZoneInfo

FRENCH = dict(pair.split("=") for pair in (
    "settings=Paramètres,products=Produits,blocks=Blocs,inventory=Inventaire,sites=Usines,"
    "processes=Procédés,recipes=Recettes,markets=Marchés,limits=Limites,factors=Facteurs,"
    "setting=Paramètre,value=Valeur,product=Produit,kind=Type,unit=Unité,species=Essence,"
    "length_cm=Longueur (cm),block=Bloc,sector=Secteur,area_ha=Superficie (ha),"
    "harvest_cost=Coût de récolte ($/m³),holding_cost=Coût d'entreposage,first_day=Date de début,"
    "last_day=Date de fin,pattern=Patron,volume_m3=Volume m³,stumpage=Droits de coupe,site=Usine,"
    "name=Nom,quantity=Quantité,process=Procédé,cost=Coût,role=Rôle,item=Élément,"
    "payload=Charge utile,fuel_surcharge=Surcharge carburant,from=Origine,to=Destination,"
    "price=Prix,limit=Limite,activity=Activité,resource=Ressource,per=Par,penalty=Pénalité,"
    "log=Bille,lumber=Bois d'œuvre,byproduct=Sous-produit,mill=Usine,input=Intrant,output=Extrant,"
    "uses=Utilise,harvest=Récolte,haul=Transport,week=Semaine,day=Jour,mixed=Mixte").split(","))
TRANSLATED_COLUMNS = {"kind", "role", "activity", "per", "site_kind", "setting", "value"}


def start():
    """The shared cases and a scratch folder; exits where there are no cases."""
    if not os.environ.get("SHARED"):
        print("skipped: no shared cases")
        sys.exit(0)
    work = tempfile.mkdtemp()
    atexit.register(shutil.rmtree, work)
    return pathlib.Path(os.environ["SHARED"], "cases"), pathlib.Path(work)


def drave(*args, env=None):
    done = subprocess.run(["./drave", *map(str, args)], capture_output=True, text=True,
                          env={**os.environ, **(env or {})})
    if done.returncode:
        sys.exit(f"drave {args[0]} exited with {done.returncode}:\n{done.stderr[-3000:]}")
    return done.stdout


def ledger(season, *files, flags=(), env=None):
    events = [word for file in files for word in ("--events", file)]
    return json.loads(drave("ledger", season, *events, *flags, "--json", env=env))


def same(what, actual, expected):
    if actual != expected:
        sys.exit(f"FAILED: {what}\n  got      {str(actual)[:600]}\n  expected {str(expected)[:600]}")
    print("ok:", what)


def french_tables(folder):
    """By French name: a title, a gap, the header and typed rows, with the columns reversed."""
    def typed(column, text):
        for read in (float, datetime.date.fromisoformat):
            try:
                return read(text)
            except ValueError:
                pass
        return FRENCH.get(text, text) if column in TRANSLATED_COLUMNS else text

    for file in sorted(folder.glob("*.csv")):
        header, *rows = (row[::-1] for row in csv.reader(file.open(encoding="utf-8")))
        yield FRENCH.get(file.stem, file.stem), [
            ["Saison 2026-2027"], [], [FRENCH.get(name, name) for name in header],
            *([typed(*cell) for cell in zip(header, row)] for row in rows)]


def write_csv(path, rows):
    """As a French Excel saves it."""
    def text(value):
        if isinstance(value, float):
            return f"{value:,.15g}".replace(",", "\u00a0").replace(".", ",")
        return value.strftime("%d/%m/%Y") if isinstance(value, datetime.date) else value

    with open(path, "w", encoding="cp1252", newline="") as out:
        csv.writer(out, delimiter=";").writerows([map(text, row) for row in rows])


def write_workbook(path, sheets):
    strings = {}

    def cell(value):
        if isinstance(value, float):
            return f"<c><v>{value!r}</v></c>"
        if isinstance(value, datetime.date):
            return f'<c s="1"><v>{(value - datetime.date(1899, 12, 30)).days}</v></c>'
        return f'<c t="s"><v>{strings.setdefault(value, len(strings))}</v></c>'

    def links(*targets):
        kind = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/"
        return "<Relationships>%s</Relationships>" % "".join(
            f'<Relationship Id="{to}" Type="{kind}{what}" Target="{to}.xml"/>' for what, to in targets)

    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as book:
        for n, rows in enumerate(sheets.values()):
            xml = "".join("<row>%s</row>" % "".join(map(cell, row)) for row in rows)
            book.writestr(f"xl/s{n}.xml", f"<worksheet><sheetData>{xml}</sheetData></worksheet>")
        book.writestr("[Content_Types].xml", "<Types/>")
        book.writestr("_rels/.rels", links(("officeDocument", "xl/workbook")))
        book.writestr("xl/_rels/workbook.xml.rels", links(
            ("styles", "styles"), ("sharedStrings", "strings"),
            *(("worksheet", f"s{n}") for n in range(len(sheets)))))
        book.writestr("xl/workbook.xml", "<workbook><sheets>%s</sheets></workbook>" % "".join(
            f'<sheet name="{name}" id="s{n}"/>' for n, name in enumerate(sheets)))
        book.writestr("xl/styles.xml",
                      '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>')
        book.writestr("xl/strings.xml", "<sst>%s</sst>" % "".join(
            f"<si><t>{escape(text)}</t></si>" for text in strings))


def summer(cases, work):
    """The summer's tickets in order of arrival, and a file of its other events."""
    lines = (cases / "five-mills-summer.jsonl").read_text().splitlines()
    others = work / "others.jsonl"
    others.write_text("\n".join(line for line in lines if "drave.load.scaled" not in line))
    return [json.loads(line) for line in lines if "drave.load.scaled" in line], others


def local_time(event):
    time = datetime.datetime.fromisoformat(event["time"].replace("Z", "+00:00"))
    return time.astimezone(ZoneInfo("America/Toronto"))


def correct(book, event):
    """Applies a ticket to a scale's own book, which has one row for each and no revisions."""
    def rank(version):
        return version["data"].get("revision", 1), version["data"].get("void", False)

    key = event["data"]["to"], event["data"]["ticket"]
    book[key] = max(event, book.get(key, event), key=rank)
    return key


def ticket_rows(tickets):
    rows = [["Rapport de pesée"], ["No billet", "Date", "Heure", "Bloc", "Usine", "Essence", "Longueur (cm)",
            "Type de camion", "Brut (t)", "Tare (t)", "Net (kg)", "Volume m³", "Statut"]]
    for event in sorted(tickets, key=local_time):
        data, time = event["data"], local_time(event)
        figures = [data[name] / per if name in data else "" for name, per in
                   (("gross_kg", 1000), ("tare_kg", 1000), ("net_kg", 1), ("volume_m3", 1))]
        rows.append([data["ticket"], time.date(), time.strftime("%H:%M:%S"), data["from"], data["to"],
                     data["pile"], float(data["length_cm"]), data["mode"], *figures,
                     "Annulé" if data.get("void") else "Valide"])
    return rows + [["Total"] + [""] * 10 + [sum(row[11] or 0.0 for row in rows[2:]), ""]]


def actuals(document):
    return {part: document[part] for part in ("blocks", "sites", "done", "rejected")}
