<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
  <context>
    <name>Mortise</name>
    <message>
      <source>
Memory holds the error at %L1 px</source>
      <translation>
Der Speicher begrenzt den Fehler auf %L1 px</translation>
    </message>
    <message>
      <source>"(" is needed, but %1</source>
      <translation>"(" ist nötig, aber %1</translation>
    </message>
    <message>
      <source>")" is needed, but %1</source>
      <translation>")" ist nötig, aber %1</translation>
    </message>
    <message>
      <source>"children" cannot be set; use add, remove or reparent</source>
      <translation>"children" lässt sich nicht setzen; verwenden Sie add, remove oder reparent</translation>
    </message>
    <message>
      <source>"columns" and "rows" must be odd numbers from 3 to %1</source>
      <translation>"columns" und "rows" müssen ungerade Zahlen von 3 bis %1 sein</translation>
    </message>
    <message>
      <source>"do" is %1, but must be move, set, add, reparent, remove, undo or redo</source>
      <translation>"do" ist %1, muss aber move, set, add, reparent, remove, undo oder redo sein</translation>
    </message>
    <message>
      <source>"id" must not be empty</source>
      <translation>"id" darf nicht leer sein</translation>
    </message>
    <message>
      <source>"index" must be a whole number from 0 to the length of the list</source>
      <translation>"index" muss eine ganze Zahl von 0 bis zur Länge der Liste sein</translation>
    </message>
    <message>
      <source>"level" must be from 0 to the limit of %1</source>
      <translation>"level" muss zwischen 0 und der Grenze von %1 liegen</translation>
    </message>
    <message>
      <source>"normal" has no length</source>
      <translation>"normal" hat keine Länge</translation>
    </message>
    <message>
      <source>"op" is %1, but must be add, subtract or intersect</source>
      <translation>"op" ist %1, muss aber add, subtract oder intersect sein</translation>
    </message>
    <message>
      <source>"planes" holds a normal of no length</source>
      <translation>"planes" enthält eine Normale ohne Länge</translation>
    </message>
    <message>
      <source>"points" and "uvs" must have %1 entries each</source>
      <translation>"points" und "uvs" müssen je %1 Einträge haben</translation>
    </message>
    <message>
      <source>"points" or "uvs" holds a number that is not finite</source>
      <translation>"points" oder "uvs" enthält eine nicht endliche Zahl</translation>
    </message>
    <message>
      <source>"radius" must be above 0</source>
      <translation>"radius" muss über 0 liegen</translation>
    </message>
    <message>
      <source>"radius" passes the limit of %1 voxels</source>
      <translation>"radius" überschreitet die Grenze von %1 Voxeln</translation>
    </message>
    <message>
      <source>"scale" must not be 0 on any axis</source>
      <translation>"scale" darf auf keiner Achse 0 sein</translation>
    </message>
    <message>
      <source>"size" must be above 0 on every axis</source>
      <translation>"size" muss auf jeder Achse über 0 liegen</translation>
    </message>
    <message>
      <source>"smoothAngle" must be from 0 to 180</source>
      <translation>"smoothAngle" muss zwischen 0 und 180 liegen</translation>
    </message>
    <message>
      <source>"textureMotion" must hold four vectors</source>
      <translation>"textureMotion" muss vier Vektoren enthalten</translation>
    </message>
    <message>
      <source>"textureMotion" must not flatten space</source>
      <translation>"textureMotion" darf den Raum nicht plätten</translation>
    </message>
    <message>
      <source>"voxel" must be from 0.0001 to %1</source>
      <translation>"voxel" muss zwischen 0.0001 und %1 liegen</translation>
    </message>
    <message>
      <source>%1
%2, id %3</source>
      <translation>%1
%2, ID %3</translation>
    </message>
    <message>
      <source>%1   size %2</source>
      <translation>%1   Größe %2</translation>
    </message>
    <message>
      <source>%1 (%2): %3</source>
      <translation>%1 (%2): %3</translation>
    </message>
    <message>
      <source>%1 (a) and %2 (b)</source>
      <translation>%1 (a) und %2 (b)</translation>
    </message>
    <message>
      <source>%1 (id %2)</source>
      <translation>%1 (ID %2)</translation>
    </message>
    <message>
      <source>%1 above ground
%L2 chunks · %L3 triangles
%L4 outside the frustum · %L5 below the horizon
%L6 queued · %7</source>
      <translation>%1 über Grund
%L2 Chunks · %L3 Dreiecke
%L4 außerhalb des Sichtfelds · %L5 unter dem Horizont
%L6 wartend · %7</translation>
    </message>
    <message>
      <source>%1 and %2 more float free of the level</source>
      <translation>%1 und %2 weitere schweben losgelöst vom Level</translation>
    </message>
    <message>
      <source>%1 can be stretched only along its own axes</source>
      <translation>%1 lässt sich nur entlang seiner eigenen Achsen strecken</translation>
    </message>
    <message>
      <source>%1 cannot be a solid, and is no part of one: %2</source>
      <translation>%1 kann kein Körper sein und gehört zu keinem: %2</translation>
    </message>
    <message>
      <source>%1 cuts nothing</source>
      <translation>%1 schneidet nichts aus</translation>
    </message>
    <message>
      <source>%1 does nothing under a planet, where only brushes that subtract or add count</source>
      <translation>%1 bewirkt unter einem Planeten nichts; dort zählen nur Brushes, die subtrahieren oder addieren</translation>
    </message>
    <message>
      <source>%1 files cannot be read</source>
      <translation>%1-Dateien lassen sich nicht lesen</translation>
    </message>
    <message>
      <source>%1 files cannot be read as meshes</source>
      <translation>%1-Dateien lassen sich nicht als Meshes lesen</translation>
    </message>
    <message>
      <source>%1 files cannot hold a scene</source>
      <translation>%1-Dateien können keine Szene enthalten</translation>
    </message>
    <message>
      <source>%1 files cannot hold meshes</source>
      <translation>%1-Dateien können keine Meshes enthalten</translation>
    </message>
    <message>
      <source>%1 floats free of the level</source>
      <translation>%1 schwebt losgelöst vom Level</translation>
    </message>
    <message>
      <source>%1 has changed, and is read again.</source>
      <translation>%1 hat sich geändert und wird neu gelesen.</translation>
    </message>
    <message>
      <source>%1 has corners off the grid</source>
      <translation>%1 hat Ecken abseits des Rasters</translation>
    </message>
    <message>
      <source>%1 has too few arguments: it needs %2</source>
      <translation>%1 hat zu wenige Argumente: nötig sind %2</translation>
    </message>
    <message>
      <source>%1 has too many arguments: it takes %2</source>
      <translation>%1 hat zu viele Argumente: erlaubt sind %2</translation>
    </message>
    <message>
      <source>%1 holds a number that is not finite</source>
      <translation>%1 enthält eine nicht endliche Zahl</translation>
    </message>
    <message>
      <source>%1 holds no textures</source>
      <translation>%1 enthält keine Texturen</translation>
    </message>
    <message>
      <source>%1 is %2, but must be one of: %3</source>
      <translation>%1 ist %2, erlaubt sind aber nur: %3</translation>
    </message>
    <message>
      <source>%1 is buried or cut away, and adds nothing</source>
      <translation>%1 ist verdeckt oder weggeschnitten und trägt nichts bei</translation>
    </message>
    <message>
      <source>%1 is defined twice</source>
      <translation>%1 ist zweimal definiert</translation>
    </message>
    <message>
      <source>%1 is disabled, and is left out</source>
      <translation>%1 ist deaktiviert und wird ausgelassen</translation>
    </message>
    <message>
      <source>%1 is empty, and is left out</source>
      <translation>%1 ist leer und wird ausgelassen</translation>
    </message>
    <message>
      <source>%1 is given twice</source>
      <translation>%1 ist zweimal angegeben</translation>
    </message>
    <message>
      <source>%1 is left out: a map cannot hold it</source>
      <translation>%1 wird ausgelassen: Eine Map kann es nicht enthalten</translation>
    </message>
    <message>
      <source>%1 is missing</source>
      <translation>%1 fehlt</translation>
    </message>
    <message>
      <source>%1 is no number, or is out of range</source>
      <translation>%1 ist keine Zahl oder außerhalb des Bereichs</translation>
    </message>
    <message>
      <source>%1 is not a known field; did you mean %2?</source>
      <translation>%1 ist kein bekanntes Feld; meinten Sie %2?</translation>
    </message>
    <message>
      <source>%1 is not a known name</source>
      <translation>%1 ist kein bekannter Name</translation>
    </message>
    <message>
      <source>%1 is not a known name; did you mean %2?</source>
      <translation>%1 ist kein bekannter Name; meinten Sie %2?</translation>
    </message>
    <message>
      <source>%1 is not a number above 0</source>
      <translation>%1 ist keine Zahl über 0</translation>
    </message>
    <message>
      <source>%1 is not of a format that holds meshes</source>
      <translation>%1 hat kein Format für Meshes</translation>
    </message>
    <message>
      <source>%1 is not three numbers, as in 0,10,-5</source>
      <translation>%1 sind nicht drei Zahlen wie 0,10,-5</translation>
    </message>
    <message>
      <source>%1 is out of range: it passes the limit on coordinates, which is %2 m from the origin</source>
      <translation>%1 liegt außerhalb des Bereichs: Die Koordinatengrenze ist %2 m vom Ursprung</translation>
    </message>
    <message>
      <source>%1 is skipped: %2</source>
      <translation>%1 wird übersprungen: %2</translation>
    </message>
    <message>
      <source>%1 is too small for that at this grid size; choose a finer grid</source>
      <translation>%1 ist dafür bei diesem Raster zu klein; wählen Sie ein feineres</translation>
    </message>
    <message>
      <source>%1 is unbounded, and is left out</source>
      <translation>%1 ist unbegrenzt und wird ausgelassen</translation>
    </message>
    <message>
      <source>%1 m</source>
      <translation>%1 m</translation>
    </message>
    <message>
      <source>%1 means nothing to this command</source>
      <translation>%1 hat für diesen Befehl keine Bedeutung</translation>
    </message>
    <message>
      <source>%1 means nothing to this type of node</source>
      <translation>%1 hat für diesen Knotentyp keine Bedeutung</translation>
    </message>
    <message>
      <source>%1 means nothing to this type of operation</source>
      <translation>%1 hat für diesen Operationstyp keine Bedeutung</translation>
    </message>
    <message>
      <source>%1 must be a whole number from %2 to %3</source>
      <translation>%1 muss eine ganze Zahl von %2 bis %3 sein</translation>
    </message>
    <message>
      <source>%1 must be from %2 to %3</source>
      <translation>%1 muss zwischen %2 und %3 liegen</translation>
    </message>
    <message>
      <source>%1 needs a whole number from 0, not %2</source>
      <translation>%1 braucht eine ganze Zahl ab 0, nicht %2</translation>
    </message>
    <message>
      <source>%1 now runs “%2”, and no longer “%3”.</source>
      <translation>%1 führt jetzt „%2“ aus, nicht mehr „%3“.</translation>
    </message>
    <message>
      <source>%1 now runs “%2”.</source>
      <translation>%1 führt jetzt „%2“ aus.</translation>
    </message>
    <message>
      <source>%1 passes the limit of %2 planes a brush</source>
      <translation>%1 überschreitet die Grenze von %2 Ebenen je Brush</translation>
    </message>
    <message>
      <source>%1 passes the limit on coordinates, which is %2 m from the origin</source>
      <translation>%1 überschreitet die Koordinatengrenze von %2 m ab dem Ursprung</translation>
    </message>
    <message>
      <source>%1 px</source>
      <translation>%1 px</translation>
    </message>
    <message>
      <source>%1 should be %2</source>
      <translation>%1 sollte %2 sein</translation>
    </message>
    <message>
      <source>%1 was mended: %2</source>
      <translation>%1 wurde repariert: %2</translation>
    </message>
    <message>
      <source>%1 would be too large for memory at that detail, and has a pixel error of %2</source>
      <translation>%1 wäre bei diesem Detail zu groß für den Speicher und hat einen Pixelfehler von %2</translation>
    </message>
    <message>
      <source>%1 would have no volume</source>
      <translation>%1 hätte kein Volumen</translation>
    </message>
    <message>
      <source>%1 would not be convex</source>
      <translation>%1 wäre nicht konvex</translation>
    </message>
    <message>
      <source>%1 · [ and ]: radius</source>
      <translation>%1 · [ und ]: Radius</translation>
    </message>
    <message>
      <source>%1 × %2</source>
      <translation>%1 × %2</translation>
    </message>
    <message>
      <source>%1, %2 repeats</source>
      <translation>%1, %2 Wiederholungen</translation>
    </message>
    <message>
      <source>%1, drag</source>
      <translation>%1, ziehen</translation>
    </message>
    <message>
      <source>%1: expected %2 numbers, found %3</source>
      <translation>%1: %2 Zahlen erwartet, %3 gefunden</translation>
    </message>
    <message>
      <source>%1: there is no solid here.</source>
      <translation>%1: Hier gibt es keinen Körper.</translation>
    </message>
    <message>
      <source>%1; %2</source>
      <translation>%1; %2</translation>
    </message>
    <message>
      <source>%1[*] – Mortise</source>
      <translation>%1[*] – Mortise</translation>
    </message>
    <message>
      <source>%1°</source>
      <translation>%1°</translation>
    </message>
    <message>
      <source>%L1 km</source>
      <translation>%L1 km</translation>
    </message>
    <message>
      <source>%L1 m</source>
      <translation>%L1 m</translation>
    </message>
    <message>
      <source>%L1 ms</source>
      <translation>%L1 ms</translation>
    </message>
    <message numerus="yes">
      <source>%Ln brushes</source>
      <translation>
        <numerusform>%Ln Brush</numerusform>
        <numerusform>%Ln Brushes</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%Ln findings</source>
      <translation>
        <numerusform>%Ln Befund</numerusform>
        <numerusform>%Ln Befunde</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%Ln nodes</source>
      <translation>
        <numerusform>%Ln Knoten</numerusform>
        <numerusform>%Ln Knoten</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%Ln problems</source>
      <translation>
        <numerusform>%Ln Problem</numerusform>
        <numerusform>%Ln Probleme</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%Ln splits</source>
      <translation>
        <numerusform>%Ln Teilung</numerusform>
        <numerusform>%Ln Teilungen</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%Ln triangles</source>
      <translation>
        <numerusform>%Ln Dreieck</numerusform>
        <numerusform>%Ln Dreiecke</numerusform>
      </translation>
    </message>
    <message>
      <source>&amp;About Mortise</source>
      <translation>Ü&amp;ber Mortise</translation>
    </message>
    <message>
      <source>&amp;Add</source>
      <translation>&amp;Addieren</translation>
    </message>
    <message>
      <source>&amp;Add a Library File…</source>
      <translation>Bibliotheksd&amp;atei hinzufügen…</translation>
    </message>
    <message>
      <source>&amp;Add an FGD File…</source>
      <translation>FGD-D&amp;atei hinzufügen…</translation>
    </message>
    <message>
      <source>&amp;Align Textures</source>
      <translation>Texturen &amp;ausrichten</translation>
    </message>
    <message>
      <source>&amp;Basic Gestures</source>
      <translation>&amp;Grundgesten</translation>
    </message>
    <message>
      <source>&amp;Brush</source>
      <translation>B&amp;rush</translation>
    </message>
    <message>
      <source>&amp;Build</source>
      <translation>Ba&amp;uen</translation>
    </message>
    <message>
      <source>&amp;Chamfer</source>
      <translation>&amp;Fasen</translation>
    </message>
    <message>
      <source>&amp;Clip</source>
      <translation>Abs&amp;chneiden</translation>
    </message>
    <message>
      <source>&amp;Collision</source>
      <translation>&amp;Kollision</translation>
    </message>
    <message>
      <source>&amp;Copy</source>
      <translation>&amp;Kopieren</translation>
    </message>
    <message>
      <source>&amp;Create</source>
      <translation>&amp;Erstellen</translation>
    </message>
    <message>
      <source>&amp;Delete</source>
      <translation>&amp;Löschen</translation>
    </message>
    <message>
      <source>&amp;Delete from This Level</source>
      <translation>Aus &amp;diesem Level löschen</translation>
    </message>
    <message>
      <source>&amp;Double the Grid</source>
      <translation>Raster ver&amp;doppeln</translation>
    </message>
    <message>
      <source>&amp;Draw with the Surface's Material</source>
      <translation>Mit &amp;dem Material der Oberfläche zeichnen</translation>
    </message>
    <message>
      <source>&amp;Edit</source>
      <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
      <source>&amp;Edit Prefab</source>
      <translation>Pr&amp;efab bearbeiten</translation>
    </message>
    <message>
      <source>&amp;Edit…</source>
      <translation>B&amp;earbeiten…</translation>
    </message>
    <message>
      <source>&amp;Engine</source>
      <translation>&amp;Engine</translation>
    </message>
    <message>
      <source>&amp;Export…</source>
      <translation>&amp;Exportieren…</translation>
    </message>
    <message>
      <source>&amp;Extrude Cage Faces</source>
      <translation>Käfigfläch&amp;en extrudieren</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation>&amp;Datei</translation>
    </message>
    <message>
      <source>&amp;Fit Texture</source>
      <translation>&amp;Textur einpassen</translation>
    </message>
    <message>
      <source>&amp;Forget the Added Files</source>
      <translation>Hinzuge&amp;fügte Dateien vergessen</translation>
    </message>
    <message>
      <source>&amp;Frame Selection</source>
      <translation>&amp;Auswahl zentrieren</translation>
    </message>
    <message>
      <source>&amp;Grid</source>
      <translation>&amp;Raster</translation>
    </message>
    <message>
      <source>&amp;Group</source>
      <translation>&amp;Gruppieren</translation>
    </message>
    <message>
      <source>&amp;Halve the Grid</source>
      <translation>Raster &amp;halbieren</translation>
    </message>
    <message>
      <source>&amp;Hide</source>
      <translation>&amp;Ausblenden</translation>
    </message>
    <message>
      <source>&amp;Hollow</source>
      <translation>Aus&amp;höhlen</translation>
    </message>
    <message>
      <source>&amp;Import…</source>
      <translation>&amp;Importieren…</translation>
    </message>
    <message>
      <source>&amp;Inspect</source>
      <translation>E&amp;inblick</translation>
    </message>
    <message>
      <source>&amp;Intersect</source>
      <translation>Schne&amp;iden</translation>
    </message>
    <message>
      <source>&amp;Isolate</source>
      <translation>&amp;Isolieren</translation>
    </message>
    <message>
      <source>&amp;Keys…</source>
      <translation>&amp;Tasten…</translation>
    </message>
    <message>
      <source>&amp;Language</source>
      <translation>&amp;Sprache</translation>
    </message>
    <message>
      <source>&amp;Lights</source>
      <translation>&amp;Lichter</translation>
    </message>
    <message>
      <source>&amp;Local Axes</source>
      <translation>&amp;Lokale Achsen</translation>
    </message>
    <message>
      <source>&amp;Lock</source>
      <translation>&amp;Sperren</translation>
    </message>
    <message>
      <source>&amp;Make Prefab…</source>
      <translation>&amp;Prefab erstellen…</translation>
    </message>
    <message>
      <source>&amp;Manual</source>
      <translation>&amp;Handbuch</translation>
    </message>
    <message>
      <source>&amp;Maximise View</source>
      <translation>Ansicht &amp;maximieren</translation>
    </message>
    <message>
      <source>&amp;Move</source>
      <translation>&amp;Verschieben</translation>
    </message>
    <message>
      <source>&amp;New Level</source>
      <translation>&amp;Neues Level</translation>
    </message>
    <message>
      <source>&amp;New Material…</source>
      <translation>&amp;Neues Material…</translation>
    </message>
    <message>
      <source>&amp;Nudge</source>
      <translation>Schrittweise verschiebe&amp;n</translation>
    </message>
    <message>
      <source>&amp;Open…</source>
      <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
      <source>&amp;Paint</source>
      <translation>&amp;Malen</translation>
    </message>
    <message>
      <source>&amp;Place</source>
      <translation>&amp;Platzieren</translation>
    </message>
    <message>
      <source>&amp;Planet</source>
      <translation>&amp;Planet</translation>
    </message>
    <message>
      <source>&amp;Quit</source>
      <translation>&amp;Beenden</translation>
    </message>
    <message>
      <source>&amp;Redo</source>
      <translation>Wiede&amp;rherstellen</translation>
    </message>
    <message>
      <source>&amp;Reload</source>
      <translation>&amp;Neu laden</translation>
    </message>
    <message>
      <source>&amp;Reload Images</source>
      <translation>Bilde&amp;r neu laden</translation>
    </message>
    <message>
      <source>&amp;Reset Layout</source>
      <translation>Ano&amp;rdnung zurücksetzen</translation>
    </message>
    <message>
      <source>&amp;Reset Texture</source>
      <translation>Textu&amp;r zurücksetzen</translation>
    </message>
    <message>
      <source>&amp;Rotate</source>
      <translation>D&amp;rehen</translation>
    </message>
    <message>
      <source>&amp;Save</source>
      <translation>&amp;Speichern</translation>
    </message>
    <message>
      <source>&amp;Save to the Library</source>
      <translation>In der Bibliothek &amp;speichern</translation>
    </message>
    <message>
      <source>&amp;Search Commands…</source>
      <translation>Befehle &amp;suchen…</translation>
    </message>
    <message>
      <source>&amp;Select</source>
      <translation>Au&amp;swahl</translation>
    </message>
    <message>
      <source>&amp;Select What Has It</source>
      <translation>Alle&amp;s damit auswählen</translation>
    </message>
    <message>
      <source>&amp;Shaded</source>
      <translation>&amp;Schattiert</translation>
    </message>
    <message>
      <source>&amp;Subtract</source>
      <translation>&amp;Subtrahieren</translation>
    </message>
    <message>
      <source>&amp;Terrain</source>
      <translation>&amp;Gelände</translation>
    </message>
    <message>
      <source>&amp;Tools</source>
      <translation>&amp;Werkzeuge</translation>
    </message>
    <message>
      <source>&amp;Turn Texture 90°</source>
      <translation>&amp;Textur um 90° drehen</translation>
    </message>
    <message>
      <source>&amp;Undo</source>
      <translation>&amp;Rückgängig</translation>
    </message>
    <message>
      <source>&amp;Units in a metre</source>
      <translation>&amp;Einheiten je Meter</translation>
    </message>
    <message>
      <source>&amp;Unlock All</source>
      <translation>&amp;Alles entsperren</translation>
    </message>
    <message>
      <source>&amp;Vertices</source>
      <translation>&amp;Eckpunkte</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>&amp;Ansicht</translation>
    </message>
    <message>
      <source>&amp;What</source>
      <translation>&amp;Umfang</translation>
    </message>
    <message>
      <source>&amp;Window</source>
      <translation>&amp;Fenster</translation>
    </message>
    <message>
      <source>&amp;Wireframe</source>
      <translation>&amp;Drahtgitter</translation>
    </message>
    <message>
      <source>&amp;X-ray</source>
      <translation>&amp;Röntgen</translation>
    </message>
    <message>
      <source>: nodes %L1 · solid leaves %L2 · empty leaves %L3 · depth %L4 · splits %L5</source>
      <translation>: Knoten %L1 · massive Blätter %L2 · leere Blätter %L3 · Tiefe %L4 · Teilungen %L5</translation>
    </message>
    <message>
      <source>; did you mean %1?</source>
      <translation>; meinten Sie %1?</translation>
    </message>
    <message>
      <source>&lt;h3&gt;Mortise %1&lt;/h3&gt;&lt;p&gt;A level editor with real-time CSG.&lt;/p&gt;&lt;p&gt;Free software under the GNU GPL, version 3 or later. What you make with it is yours.&lt;/p&gt;</source>
      <translation>&lt;h3&gt;Mortise %1&lt;/h3&gt;&lt;p&gt;Ein Level-Editor mit Echtzeit-CSG.&lt;/p&gt;&lt;p&gt;Freie Software unter der GNU GPL, Version 3 oder neuer. Was Sie damit schaffen, gehört Ihnen.&lt;/p&gt;</translation>
    </message>
    <message>
      <source>A cell's side in metres (default: 32)</source>
      <translation>Die Seite einer Zelle in Metern (Vorgabe: 32)</translation>
    </message>
    <message>
      <source>A disabled node takes no part in the result.</source>
      <translation>Ein deaktivierter Knoten gehört nicht zum Ergebnis.</translation>
    </message>
    <message>
      <source>A move lands on the corner under the cursor</source>
      <translation>Eine Verschiebung landet auf der Ecke unter dem Zeiger</translation>
    </message>
    <message>
      <source>A move lands on the surface under the cursor</source>
      <translation>Eine Verschiebung landet auf der Oberfläche unter dem Zeiger</translation>
    </message>
    <message>
      <source>A prop is shown and exported, but neither cuts nor is cut.</source>
      <translation>Eine Requisite wird gezeigt und exportiert, schneidet aber nicht und wird nicht geschnitten.</translation>
    </message>
    <message>
      <source>A scene or a .map to open.</source>
      <translation>Eine Szene oder .map zum Öffnen.</translation>
    </message>
    <message>
      <source>About Mortise</source>
      <translation>Über Mortise</translation>
    </message>
    <message>
      <source>About the upright axis</source>
      <translation>Um die senkrechte Achse</translation>
    </message>
    <message>
      <source>Add</source>
      <translation>Addieren</translation>
    </message>
    <message>
      <source>Add &amp;Light</source>
      <translation>&amp;Licht hinzufügen</translation>
    </message>
    <message>
      <source>Add &amp;Player Start</source>
      <translation>S&amp;pielerstart hinzufügen</translation>
    </message>
    <message>
      <source>Add Ground</source>
      <translation>Boden aufschütten</translation>
    </message>
    <message>
      <source>Add Operation</source>
      <translation>Operation hinzufügen</translation>
    </message>
    <message>
      <source>Add Terrain</source>
      <translation>Gelände hinzufügen</translation>
    </message>
    <message>
      <source>Add a &amp;Folder of Textures…</source>
      <translation>Texturordner hinzu&amp;fügen…</translation>
    </message>
    <message>
      <source>Add a &amp;WAD…</source>
      <translation>&amp;WAD hinzufügen…</translation>
    </message>
    <message>
      <source>Add a second set of UVs in which nothing overlaps</source>
      <translation>Einen zweiten UV-Satz ohne Überlappungen hinzufügen</translation>
    </message>
    <message>
      <source>Add colliders: the result's triangles, or convex pieces of it</source>
      <translation>Kollisionskörper hinzufügen: die Dreiecke des Ergebnisses oder konvexe Stücke davon</translation>
    </message>
    <message>
      <source>Add entity definitions</source>
      <translation>Entitätsdefinitionen hinzufügen</translation>
    </message>
    <message>
      <source>Add material</source>
      <translation>Material hinzufügen</translation>
    </message>
    <message>
      <source>Add textures</source>
      <translation>Texturen hinzufügen</translation>
    </message>
    <message>
      <source>Adds a scene or a .map to this level</source>
      <translation>Fügt diesem Level eine Szene oder eine .map hinzu</translation>
    </message>
    <message>
      <source>Adds what each operation in it makes by itself.</source>
      <translation>Fügt hinzu, was jede Operation darin für sich erzeugt.</translation>
    </message>
    <message>
      <source>After the chosen operation, or inside it</source>
      <translation>Nach der gewählten Operation oder in ihr</translation>
    </message>
    <message>
      <source>Air</source>
      <translation>Luft</translation>
    </message>
    <message>
      <source>Alien</source>
      <translation>Fremdartig</translation>
    </message>
    <message>
      <source>Aligned</source>
      <translation>Gleichsinnig</translation>
    </message>
    <message>
      <source>All</source>
      <translation>Alle</translation>
    </message>
    <message>
      <source>All levels and meshes</source>
      <translation>Alle Level und Meshes</translation>
    </message>
    <message>
      <source>Alt: up and down · Esc: cancel</source>
      <translation>Alt: auf und ab · Esc: abbrechen</translation>
    </message>
    <message>
      <source>Alt: up and down · Shift: one axis · Type a distance · Esc: cancel</source>
      <translation>Alt: auf und ab · Umschalt: eine Achse · Abstand eintippen · Esc: abbrechen</translation>
    </message>
    <message>
      <source>Angle</source>
      <translation>Winkel</translation>
    </message>
    <message>
      <source>Anticlockwise</source>
      <translation>Gegen den Uhrzeigersinn</translation>
    </message>
    <message>
      <source>Any</source>
      <translation>Beliebig</translation>
    </message>
    <message>
      <source>Arch</source>
      <translation>Bogen</translation>
    </message>
    <message>
      <source>Arctic</source>
      <translation>Arktisch</translation>
    </message>
    <message>
      <source>Array</source>
      <translation>Reihe</translation>
    </message>
    <message>
      <source>As its parent</source>
      <translation>Wie übergeordnet</translation>
    </message>
    <message>
      <source>Automaton</source>
      <translation>Automat</translation>
    </message>
    <message>
      <source>Autosave failed: %1</source>
      <translation>Automatisches Speichern fehlgeschlagen: %1</translation>
    </message>
    <message>
      <source>Axis</source>
      <translation>Achse</translation>
    </message>
    <message>
      <source>BSP</source>
      <translation>BSP</translation>
    </message>
    <message>
      <source>BSP Tree</source>
      <translation>BSP-Baum</translation>
    </message>
    <message>
      <source>BSP, only touching</source>
      <translation>BSP, nur Berührendes</translation>
    </message>
    <message>
      <source>BSP, shared bounds</source>
      <translation>BSP, gemeinsame Grenzen</translation>
    </message>
    <message>
      <source>Balanced splitters</source>
      <translation>Ausgewogene Teiler</translation>
    </message>
    <message>
      <source>Barren</source>
      <translation>Öde</translation>
    </message>
    <message numerus="yes">
      <source>Before merging: %Ln rows</source>
      <translation>
        <numerusform>Vor dem Vereinen: %Ln Zeile</numerusform>
        <numerusform>Vor dem Vereinen: %Ln Zeilen</numerusform>
      </translation>
    </message>
    <message>
      <source>Black</source>
      <translation>Schwarz</translation>
    </message>
    <message>
      <source>Blocks</source>
      <translation>Blöcke</translation>
    </message>
    <message>
      <source>Bookkeeping</source>
      <translation>Verwaltung</translation>
    </message>
    <message>
      <source>Box</source>
      <translation>Quader</translation>
    </message>
    <message>
      <source>Brush</source>
      <translation>Brush</translation>
    </message>
    <message>
      <source>Brushes %L1 · contacts %L2 · connected pieces %L3. Click a piece to select it.</source>
      <translation>Brushes %L1 · Kontakte %L2 · zusammenhängende Teile %L3. Ein Klick wählt ein Teil aus.</translation>
    </message>
    <message>
      <source>Brushes are listed here, in the order in which they add and carve.</source>
      <translation>Hier stehen die Brushes in der Reihenfolge, in der sie addieren und ausschneiden.</translation>
    </message>
    <message>
      <source>Building the tree…</source>
      <translation>Baum wird aufgebaut…</translation>
    </message>
    <message>
      <source>Builds the meshes of Mortise levels, without a display.</source>
      <translation>Baut die Meshes von Mortise-Leveln, ohne Anzeige.</translation>
    </message>
    <message>
      <source>Built in</source>
      <translation>Eingebaut</translation>
    </message>
    <message>
      <source>By cell</source>
      <translation>Nach Zelle</translation>
    </message>
    <message>
      <source>By group</source>
      <translation>Nach Gruppe</translation>
    </message>
    <message>
      <source>By routing tables (the default), or by BSP trees</source>
      <translation>Mit Routingtabellen (Vorgabe) oder mit BSP-Bäumen</translation>
    </message>
    <message>
      <source>C&amp;onvert to Brushes</source>
      <translation>&amp;In Brushes umwandeln</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Abbrechen</translation>
    </message>
    <message>
      <source>Capsule</source>
      <translation>Kapsel</translation>
    </message>
    <message>
      <source>Caves</source>
      <translation>Höhlen</translation>
    </message>
    <message>
      <source>Cell si&amp;ze, m</source>
      <translation>&amp;Zellengröße, m</translation>
    </message>
    <message>
      <source>Centimetres</source>
      <translation>Zentimeter</translation>
    </message>
    <message>
      <source>Chamfer</source>
      <translation>Fasen</translation>
    </message>
    <message>
      <source>Change Shape</source>
      <translation>Form ändern</translation>
    </message>
    <message>
      <source>Change material</source>
      <translation>Material ändern</translation>
    </message>
    <message>
      <source>Change shape</source>
      <translation>Form ändern</translation>
    </message>
    <message>
      <source>Choose a command, then press its new key.</source>
      <translation>Wählen Sie einen Befehl und drücken Sie dann seine neue Taste.</translation>
    </message>
    <message>
      <source>Choose a material in the Materials panel · Alt+click: take a face's</source>
      <translation>Material im Bereich Materialien wählen · Alt+Klick: das einer Fläche übernehmen</translation>
    </message>
    <message>
      <source>Choose an image</source>
      <translation>Bild wählen</translation>
    </message>
    <message>
      <source>Choose the colour of this material, wherever it is used</source>
      <translation>Die Farbe dieses Materials wählen, wo immer es verwendet wird</translation>
    </message>
    <message>
      <source>Choose the file</source>
      <translation>Datei wählen</translation>
    </message>
    <message>
      <source>Choose…</source>
      <translation>Wählen…</translation>
    </message>
    <message>
      <source>Chosen Operation</source>
      <translation>Gewählte Operation</translation>
    </message>
    <message>
      <source>Chunks</source>
      <translation>Chunks</translation>
    </message>
    <message>
      <source>Chunks with surface: %L1
In store: %L2, %3</source>
      <translation>Chunks mit Oberfläche: %L1
Gespeichert: %L2, %3</translation>
    </message>
    <message>
      <source>Class</source>
      <translation>Klasse</translation>
    </message>
    <message>
      <source>Click</source>
      <translation>Klick</translation>
    </message>
    <message>
      <source>Click a brush to edit its corners, edges and faces</source>
      <translation>Brush anklicken, um seine Ecken, Kanten und Flächen zu bearbeiten</translation>
    </message>
    <message>
      <source>Click a piece in the view; click again for the one behind.</source>
      <translation>Klicken Sie ein Stück in der Ansicht an; ein weiterer Klick nimmt das dahinter.</translation>
    </message>
    <message>
      <source>Click each corner, and the first again to close · Alt: a curve · Type a length · Esc: cancel</source>
      <translation>Jede Ecke anklicken, zum Schließen wieder die erste · Alt: Kurve · Länge eintippen · Esc: abbrechen</translation>
    </message>
    <message>
      <source>Click its corners, then pull out to add or push in to carve</source>
      <translation>Ecken anklicken, dann herausziehen zum Hinzufügen oder hineindrücken zum Ausschneiden</translation>
    </message>
    <message>
      <source>Click or drag: paint with %1 · Shift: whole brushes · Alt+click: take a face's material</source>
      <translation>Klicken oder Ziehen: mit %1 malen · Umschalt: ganze Brushes · Alt+Klick: Material einer Fläche übernehmen</translation>
    </message>
    <message>
      <source>Click the first corner, on the ground or on any surface</source>
      <translation>Erste Ecke anklicken, auf dem Boden oder einer Oberfläche</translation>
    </message>
    <message>
      <source>Click to change between add, subtract and intersect</source>
      <translation>Ein Klick wechselt zwischen Addieren, Subtrahieren und Schneiden</translation>
    </message>
    <message>
      <source>Click to select, drag to move, Shift+drag to push or pull a face</source>
      <translation>Klicken wählt aus, Ziehen verschiebt, Umschalt+Ziehen drückt oder zieht eine Fläche</translation>
    </message>
    <message>
      <source>Click: select a face · Drag: slide its texture · Double click: fit it</source>
      <translation>Klick: Fläche auswählen · Ziehen: Textur verschieben · Doppelklick: einpassen</translation>
    </message>
    <message>
      <source>Click: select · Drag: box select · Shift+drag: push or pull a face</source>
      <translation>Klick: auswählen · Ziehen: Rahmenauswahl · Umschalt+Ziehen: Fläche drücken oder ziehen</translation>
    </message>
    <message>
      <source>Clicks pass through what is locked</source>
      <translation>Klicks gehen durch Gesperrtes hindurch</translation>
    </message>
    <message>
      <source>Climate</source>
      <translation>Klima</translation>
    </message>
    <message>
      <source>Clip</source>
      <translation>Abschneiden</translation>
    </message>
    <message>
      <source>Closed</source>
      <translation>Geschlossen</translation>
    </message>
    <message>
      <source>Clouds</source>
      <translation>Wolken</translation>
    </message>
    <message>
      <source>Collides</source>
      <translation>Kollidiert</translation>
    </message>
    <message>
      <source>Colour</source>
      <translation>Farbe</translation>
    </message>
    <message>
      <source>Colour by brush</source>
      <translation>Farbe nach Brush</translation>
    </message>
    <message>
      <source>Colour by category</source>
      <translation>Farbe nach Kategorie</translation>
    </message>
    <message>
      <source>Colour by fate</source>
      <translation>Farbe nach Ergebnis</translation>
    </message>
    <message>
      <source>Colour by level</source>
      <translation>Farbe nach Stufe</translation>
    </message>
    <message>
      <source>Combine two meshes or levels into one solid</source>
      <translation>Zwei Meshes oder Level zu einem Körper verknüpfen</translation>
    </message>
    <message>
      <source>Cone</source>
      <translation>Kegel</translation>
    </message>
    <message>
      <source>Contacts</source>
      <translation>Kontakte</translation>
    </message>
    <message>
      <source>Contents</source>
      <translation>Inhalt</translation>
    </message>
    <message>
      <source>Convert to brushes</source>
      <translation>In Brushes umwandeln</translation>
    </message>
    <message>
      <source>Convex &amp;Merge</source>
      <translation>&amp;Konvex vereinen</translation>
    </message>
    <message>
      <source>Convex merge</source>
      <translation>Konvex vereinen</translation>
    </message>
    <message>
      <source>Convex pieces</source>
      <translation>Konvexe Stücke</translation>
    </message>
    <message>
      <source>Copy Ground to Level</source>
      <translation>Boden ins Level kopieren</translation>
    </message>
    <message>
      <source>Copying the ground…</source>
      <translation>Der Boden wird kopiert…</translation>
    </message>
    <message>
      <source>Count</source>
      <translation>Anzahl</translation>
    </message>
    <message>
      <source>Cover the faces with one repeat</source>
      <translation>Die Flächen mit einer Wiederholung bedecken</translation>
    </message>
    <message>
      <source>Covers the faces with one repeat</source>
      <translation>Bedeckt die Flächen mit einer Wiederholung</translation>
    </message>
    <message>
      <source>Crater</source>
      <translation>Krater</translation>
    </message>
    <message>
      <source>Cu&amp;t</source>
      <translation>&amp;Ausschneiden</translation>
    </message>
    <message>
      <source>Curved surface</source>
      <translation>Gekrümmte Fläche</translation>
    </message>
    <message>
      <source>Cuts edges back by one grid step</source>
      <translation>Schrägt Kanten um einen Rasterschritt ab</translation>
    </message>
    <message>
      <source>Cuts the selected brushes along a plane</source>
      <translation>Schneidet die ausgewählten Brushes entlang einer Ebene</translation>
    </message>
    <message>
      <source>Cutting</source>
      <translation>Zerschneiden</translation>
    </message>
    <message>
      <source>Cylinder</source>
      <translation>Zylinder</translation>
    </message>
    <message>
      <source>Default layer</source>
      <translation>Standardebene</translation>
    </message>
    <message>
      <source>Delete</source>
      <translation>Löschen</translation>
    </message>
    <message>
      <source>Delete It</source>
      <translation>Löschen</translation>
    </message>
    <message>
      <source>Delete Operation</source>
      <translation>Operation löschen</translation>
    </message>
    <message>
      <source>Delete corners</source>
      <translation>Ecken löschen</translation>
    </message>
    <message>
      <source>Delete prefab</source>
      <translation>Prefab löschen</translation>
    </message>
    <message>
      <source>Density</source>
      <translation>Dichte</translation>
    </message>
    <message>
      <source>Desert</source>
      <translation>Wüste</translation>
    </message>
    <message>
      <source>Difference</source>
      <translation>Differenz</translation>
    </message>
    <message>
      <source>Dig</source>
      <translation>Graben</translation>
    </message>
    <message>
      <source>Dig %1</source>
      <translation>%1 graben</translation>
    </message>
    <message>
      <source>Digs, adds, flattens, smooths and paints a volume</source>
      <translation>Gräbt, schüttet auf, ebnet, glättet und bemalt ein Volumen</translation>
    </message>
    <message>
      <source>Disable</source>
      <translation>Deaktivieren</translation>
    </message>
    <message>
      <source>Disable Operation</source>
      <translation>Operation deaktivieren</translation>
    </message>
    <message>
      <source>Discard</source>
      <translation>Verwerfen</translation>
    </message>
    <message>
      <source>Do not, whatever the preset says</source>
      <translation>Nicht hinzufügen, gleich was die Vorgabe sagt</translation>
    </message>
    <message>
      <source>Does again all that was done to the selection</source>
      <translation>Wiederholt alles, was mit der Auswahl getan wurde</translation>
    </message>
    <message>
      <source>Don't Save</source>
      <translation>Nicht speichern</translation>
    </message>
    <message>
      <source>Down</source>
      <translation>Ab</translation>
    </message>
    <message>
      <source>Down the side: how what comes before sees a piece. Along the top: how the next node sees it. The dots say whether it is solid behind the piece, and in front.</source>
      <translation>Seitlich: wie das Vorangehende ein Stück sieht. Oben: wie der nächste Knoten es sieht. Die Punkte sagen, ob es hinter und vor dem Stück massiv ist.</translation>
    </message>
    <message>
      <source>Drag a base on the ground or on any surface · Shift+drag: push or pull a face</source>
      <translation>Grundfläche auf dem Boden oder einer Oberfläche aufziehen · Umschalt+Ziehen: Fläche drücken oder ziehen</translation>
    </message>
    <message>
      <source>Drag a corner, an edge or a face · Ctrl+click: add · Drag on nothing: box select corners</source>
      <translation>Ecke, Kante oder Fläche ziehen · Strg+Klick: hinzufügen · Im Leeren ziehen: Ecken mit Rahmen auswählen</translation>
    </message>
    <message>
      <source>Drag a handle to stretch that side, or the centre to scale evenly</source>
      <translation>Griff ziehen streckt diese Seite, die Mitte skaliert gleichmäßig</translation>
    </message>
    <message>
      <source>Drag a line across the selection, or click two or three points · Ctrl+click: select</source>
      <translation>Linie über die Auswahl ziehen oder zwei bis drei Punkte anklicken · Strg+Klick: auswählen</translation>
    </message>
    <message>
      <source>Drag a ring to rotate · Ctrl+drag: duplicate</source>
      <translation>Ring ziehen dreht · Strg+Ziehen: duplizieren</translation>
    </message>
    <message>
      <source>Drag an arrow, a square or the selection to move it · Ctrl+drag: duplicate</source>
      <translation>Pfeil, Quadrat oder Auswahl ziehen verschiebt sie · Strg+Ziehen: duplizieren</translation>
    </message>
    <message>
      <source>Drag from the foot to the top, then pull up</source>
      <translation>Vom Fuß zum oberen Ende ziehen, dann hochziehen</translation>
    </message>
    <message>
      <source>Drag its base, then pull out to add or push in to carve</source>
      <translation>Grundfläche aufziehen, dann herausziehen zum Hinzufügen oder hineindrücken zum Ausschneiden</translation>
    </message>
    <message>
      <source>Drag over terrain: add · Ctrl: dig</source>
      <translation>Über Gelände ziehen: aufschütten · Strg: graben</translation>
    </message>
    <message>
      <source>Drag over terrain: dig · Ctrl: add</source>
      <translation>Über Gelände ziehen: graben · Strg: aufschütten</translation>
    </message>
    <message>
      <source>Drag over terrain: paint</source>
      <translation>Über Gelände ziehen: malen</translation>
    </message>
    <message>
      <source>Drag over terrain: smooth</source>
      <translation>Über Gelände ziehen: glätten</translation>
    </message>
    <message>
      <source>Drag the base and release · Or type two sizes, then Enter · Esc: cancel</source>
      <translation>Grundfläche aufziehen und loslassen · Oder zwei Maße eintippen, dann Eingabe · Esc: abbrechen</translation>
    </message>
    <message>
      <source>Drag: add a corner</source>
      <translation>Ziehen: Ecke hinzufügen</translation>
    </message>
    <message>
      <source>Drag: add a corner · Alt+drag: bend the edge</source>
      <translation>Ziehen: Ecke hinzufügen · Alt+Ziehen: Kante biegen</translation>
    </message>
    <message>
      <source>Drag: change the shape</source>
      <translation>Ziehen: Form ändern</translation>
    </message>
    <message>
      <source>Drag: level the terrain to where you began · Shift: keep its slope there</source>
      <translation>Ziehen: Gelände auf die Anfangshöhe ebnen · Umschalt: dortige Neigung beibehalten</translation>
    </message>
    <message>
      <source>Drag: move over the ground · Right drag: look · Wheel: down and up · W A S D Q E: fly · F: go to the selected brush</source>
      <translation>Ziehen: über den Boden bewegen · Rechts ziehen: umsehen · Rad: ab und auf · W A S D Q E: fliegen · F: zum ausgewählten Brush</translation>
    </message>
    <message>
      <source>Drag: move · Ctrl+drag: duplicate · Ctrl+click: add · Double click: enter a group · Shift+drag: a face</source>
      <translation>Ziehen: verschieben · Strg+Ziehen: duplizieren · Strg+Klick: hinzufügen · Doppelklick: Gruppe betreten · Umschalt+Ziehen: Fläche</translation>
    </message>
    <message>
      <source>Drag: push or pull the face · Ctrl+drag: extrude · Click: select it · Double click: all in its plane</source>
      <translation>Ziehen: Fläche drücken oder ziehen · Strg+Ziehen: extrudieren · Klick: auswählen · Doppelklick: alle in ihrer Ebene</translation>
    </message>
    <message>
      <source>Drag: slide · Double click: fit · Alt+click: wrap onto another face · Ctrl+click: add a face</source>
      <translation>Ziehen: verschieben · Doppelklick: einpassen · Alt+Klick: auf andere Fläche fortsetzen · Strg+Klick: Fläche hinzufügen</translation>
    </message>
    <message>
      <source>Drag: stretch the texture</source>
      <translation>Ziehen: Textur strecken</translation>
    </message>
    <message>
      <source>Drag: turn the texture</source>
      <translation>Ziehen: Textur drehen</translation>
    </message>
    <message>
      <source>Draw %1</source>
      <translation>%1 zeichnen</translation>
    </message>
    <message>
      <source>Draw &amp;Box</source>
      <translation>&amp;Quader zeichnen</translation>
    </message>
    <message>
      <source>Draw &amp;Outline</source>
      <translation>&amp;Umriss zeichnen</translation>
    </message>
    <message>
      <source>Draw a box: pull out to add,
push in to carve</source>
      <translation>Quader zeichnen: heraus addiert,
hinein schneidet aus</translation>
    </message>
    <message>
      <source>Draw shape</source>
      <translation>Form zeichnen</translation>
    </message>
    <message>
      <source>Drawn</source>
      <translation>Sichtbar</translation>
    </message>
    <message>
      <source>Draws the level, saves the whole window and quits.</source>
      <translation>Zeichnet das Level, speichert das ganze Fenster und beendet sich.</translation>
    </message>
    <message>
      <source>Drop a corner on another to remove it · Esc: cancel</source>
      <translation>Eine Ecke auf eine andere legen entfernt sie · Esc: abbrechen</translation>
    </message>
    <message>
      <source>Dual contouring</source>
      <translation>Dual Contouring</translation>
    </message>
    <message>
      <source>Dual contouring keeps sharp edges. Transvoxel is marching cubes with levels of detail.</source>
      <translation>Dual Contouring erhält scharfe Kanten. Transvoxel ist Marching Cubes mit Detailstufen.</translation>
    </message>
    <message>
      <source>Dup&amp;licate</source>
      <translation>Dup&amp;lizieren</translation>
    </message>
    <message>
      <source>Duplicate</source>
      <translation>Duplizieren</translation>
    </message>
    <message>
      <source>Each voxel follows the first rule that fits it.</source>
      <translation>Jedes Voxel folgt der ersten passenden Regel.</translation>
    </message>
    <message>
      <source>Earth-sized</source>
      <translation>Erdgroß</translation>
    </message>
    <message>
      <source>Edit something, and the brushes that it changes flash.</source>
      <translation>Ändern Sie etwas, und die betroffenen Brushes blinken auf.</translation>
    </message>
    <message>
      <source>Editing the prefab %1, in all its instances · Esc to leave</source>
      <translation>Prefab %1 wird in allen Instanzen bearbeitet · Esc zum Verlassen</translation>
    </message>
    <message>
      <source>Effect</source>
      <translation>Wirkung</translation>
    </message>
    <message>
      <source>Emission</source>
      <translation>Leuchten</translation>
    </message>
    <message>
      <source>Enable</source>
      <translation>Aktivieren</translation>
    </message>
    <message>
      <source>Enable Operation</source>
      <translation>Operation aktivieren</translation>
    </message>
    <message>
      <source>Enabled</source>
      <translation>Aktiv</translation>
    </message>
    <message>
      <source>Enter: clip, keeping %1 · Tab: front, back or both · Drag a point to move it · Esc: start again</source>
      <translation>Eingabe: abschneiden und %1 behalten · Tab: vorn, hinten oder beides · Punkt ziehen verschiebt ihn · Esc: neu beginnen</translation>
    </message>
    <message>
      <source>Entities</source>
      <translation>Entitäten</translation>
    </message>
    <message>
      <source>Entity</source>
      <translation>Entität</translation>
    </message>
    <message>
      <source>Entity Definitions</source>
      <translation>Entitätsdefinitionen</translation>
    </message>
    <message>
      <source>Error</source>
      <translation>Fehler</translation>
    </message>
    <message>
      <source>Esc: cancel</source>
      <translation>Esc: abbrechen</translation>
    </message>
    <message>
      <source>Evaluate a level and write it in another format</source>
      <translation>Ein Level auswerten und in einem anderen Format schreiben</translation>
    </message>
    <message>
      <source>Exact shapes</source>
      <translation>Exakte Formen</translation>
    </message>
    <message>
      <source>Example:
  mortise-cli boolean difference block.stl drill.obj part.ply --stats</source>
      <translation>Beispiel:
  mortise-cli boolean difference block.stl drill.obj part.ply --stats</translation>
    </message>
    <message>
      <source>Example:
  mortise-cli inspect routing castle.mortise --node gate</source>
      <translation>Beispiel:
  mortise-cli inspect routing castle.mortise --node gate</translation>
    </message>
    <message>
      <source>Example: %1</source>
      <translation>Beispiel: %1</translation>
    </message>
    <message>
      <source>Examples:
  mortise-cli export castle.mortise castle.glb
  mortise-cli export e1m1.map e1m1.obj --solid --stats</source>
      <translation>Beispiele:
  mortise-cli export castle.mortise castle.glb
  mortise-cli export e1m1.map e1m1.obj --solid --stats</translation>
    </message>
    <message>
      <source>Explore</source>
      <translation>Erkunden</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>Exportieren</translation>
    </message>
    <message>
      <source>Export Again</source>
      <translation>Erneut exportieren</translation>
    </message>
    <message>
      <source>Export for an En&amp;gine…</source>
      <translation>Für eine En&amp;gine exportieren…</translation>
    </message>
    <message>
      <source>Export for an Engine</source>
      <translation>Für eine Engine exportieren</translation>
    </message>
    <message>
      <source>Export settings</source>
      <translation>Exporteinstellungen</translation>
    </message>
    <message>
      <source>Export with every &amp;save</source>
      <translation>Bei jedem &amp;Speichern exportieren</translation>
    </message>
    <message>
      <source>Exported %1</source>
      <translation>%1 exportiert</translation>
    </message>
    <message>
      <source>Exporting %1…</source>
      <translation>%1 wird exportiert…</translation>
    </message>
    <message>
      <source>Exports to the same file as last time</source>
      <translation>Exportiert in dieselbe Datei wie zuletzt</translation>
    </message>
    <message>
      <source>Expression</source>
      <translation>Ausdruck</translation>
    </message>
    <message>
      <source>Extrude</source>
      <translation>Extrudieren</translation>
    </message>
    <message>
      <source>Extrude face</source>
      <translation>Fläche extrudieren</translation>
    </message>
    <message>
      <source>Extrusion</source>
      <translation>Extrusion</translation>
    </message>
    <message>
      <source>FGD files (*.fgd *.FGD)</source>
      <translation>FGD-Dateien (*.fgd *.FGD)</translation>
    </message>
    <message>
      <source>Faces that meet at up to this angle are shaded as one curve</source>
      <translation>Flächen, die sich bis zu diesem Winkel treffen, werden als eine Rundung schattiert</translation>
    </message>
    <message>
      <source>Feet</source>
      <translation>Fuß</translation>
    </message>
    <message>
      <source>File</source>
      <translation>Datei</translation>
    </message>
    <message>
      <source>Filter</source>
      <translation>Filter</translation>
    </message>
    <message>
      <source>Filter commands</source>
      <translation>Befehle filtern</translation>
    </message>
    <message>
      <source>Find a class</source>
      <translation>Klasse suchen</translation>
    </message>
    <message>
      <source>Find a material</source>
      <translation>Material suchen</translation>
    </message>
    <message>
      <source>Find a prefab</source>
      <translation>Prefab suchen</translation>
    </message>
    <message>
      <source>Fit</source>
      <translation>Einpassen</translation>
    </message>
    <message>
      <source>Fit across</source>
      <translation>Waagerecht einpassen</translation>
    </message>
    <message>
      <source>Fit down</source>
      <translation>Senkrecht einpassen</translation>
    </message>
    <message>
      <source>Fit texture</source>
      <translation>Textur einpassen</translation>
    </message>
    <message>
      <source>Flatten</source>
      <translation>Ebnen</translation>
    </message>
    <message>
      <source>Flip</source>
      <translation>Umkehren</translation>
    </message>
    <message>
      <source>Flip Texture &amp;Down</source>
      <translation>&amp;Textur senkrecht spiegeln</translation>
    </message>
    <message>
      <source>Flip Texture A&amp;cross</source>
      <translation>Textur waagere&amp;cht spiegeln</translation>
    </message>
    <message>
      <source>Flip along &amp;%1</source>
      <translation>Entlang &amp;%1 spiegeln</translation>
    </message>
    <message>
      <source>Flip texture</source>
      <translation>Textur spiegeln</translation>
    </message>
    <message>
      <source>Flipped: it is a wall of the hole in %1, so it faces into the hole.</source>
      <translation>Umgekehrt: Es ist eine Wand des Lochs in %1 und blickt daher ins Loch.</translation>
    </message>
    <message>
      <source>Flipped: the result is empty behind it and solid in front.</source>
      <translation>Umgekehrt: Das Ergebnis ist dahinter leer und davor massiv.</translation>
    </message>
    <message>
      <source>For engines</source>
      <translation>Für Engines</translation>
    </message>
    <message>
      <source>For lod: where the viewer looks (default: the centre)</source>
      <translation>Für lod: wohin der Betrachter blickt (Vorgabe: die Mitte)</translation>
    </message>
    <message>
      <source>Foundation</source>
      <translation>Fundament</translation>
    </message>
    <message>
      <source>Four Equal Views</source>
      <translation>Vier gleiche Ansichten</translation>
    </message>
    <message>
      <source>Four Methods</source>
      <translation>Vier Verfahren</translation>
    </message>
    <message>
      <source>Frame</source>
      <translation>Rahmen</translation>
    </message>
    <message>
      <source>Frame &amp;All</source>
      <translation>&amp;Alles zentrieren</translation>
    </message>
    <message>
      <source>Freeze the LOD camera</source>
      <translation>LOD-Kamera einfrieren</translation>
    </message>
    <message>
      <source>From</source>
      <translation>Von</translation>
    </message>
    <message>
      <source>From 0 to 1</source>
      <translation>Von 0 bis 1</translation>
    </message>
    <message>
      <source>From 0 to 1, where it glows in its own colour</source>
      <translation>Von 0 bis 1, wo es in seiner eigenen Farbe leuchtet</translation>
    </message>
    <message>
      <source>From 0, clear, to 1, opaque</source>
      <translation>Von 0, klar, bis 1, deckend</translation>
    </message>
    <message>
      <source>From 0, polished, to 1, matt</source>
      <translation>Von 0, poliert, bis 1, matt</translation>
    </message>
    <message>
      <source>Front</source>
      <translation>Vorn</translation>
    </message>
    <message>
      <source>Game data</source>
      <translation>Spieldaten</translation>
    </message>
    <message>
      <source>Generator</source>
      <translation>Generator</translation>
    </message>
    <message>
      <source>Give one file at most.</source>
      <translation>Geben Sie höchstens eine Datei an.</translation>
    </message>
    <message>
      <source>Gives up the parameters of a shape or an array, so that each part can be edited</source>
      <translation>Gibt die Parameter einer Form oder Reihe auf, damit sich jedes Teil bearbeiten lässt</translation>
    </message>
    <message>
      <source>Gizmos follow the node's own axes</source>
      <translation>Gizmos folgen den Achsen des Knotens</translation>
    </message>
    <message>
      <source>Glaciers</source>
      <translation>Gletscher</translation>
    </message>
    <message>
      <source>Grid</source>
      <translation>Raster</translation>
    </message>
    <message>
      <source>Grid %1 m</source>
      <translation>Raster %1 m</translation>
    </message>
    <message>
      <source>Ground</source>
      <translation>Boden</translation>
    </message>
    <message>
      <source>Group</source>
      <translation>Gruppe</translation>
    </message>
    <message>
      <source>Height</source>
      <translation>Höhe</translation>
    </message>
    <message>
      <source>Height in metres, of x, y and z from -1 to 1:</source>
      <translation>Höhe in Metern, aus x, y und z von -1 bis 1:</translation>
    </message>
    <message>
      <source>Heightfield</source>
      <translation>Höhenfeld</translation>
    </message>
    <message>
      <source>Heightmap</source>
      <translation>Höhenkarte</translation>
    </message>
    <message>
      <source>Heightmap from an Image…</source>
      <translation>Höhenkarte aus einem Bild…</translation>
    </message>
    <message>
      <source>Hel&amp;p</source>
      <translation>&amp;Hilfe</translation>
    </message>
    <message>
      <source>Held in the scene</source>
      <translation>In der Szene enthalten</translation>
    </message>
    <message>
      <source>Hermite normals</source>
      <translation>Hermite-Normalen</translation>
    </message>
    <message>
      <source>Hide</source>
      <translation>Ausblenden</translation>
    </message>
    <message>
      <source>Hide. It stays in the result.</source>
      <translation>Ausblenden. Es bleibt im Ergebnis.</translation>
    </message>
    <message>
      <source>Hides all but the selection</source>
      <translation>Blendet alles außer der Auswahl aus</translation>
    </message>
    <message>
      <source>History</source>
      <translation>Verlauf</translation>
    </message>
    <message>
      <source>Hollow</source>
      <translation>Aushöhlen</translation>
    </message>
    <message>
      <source>How far the sun stands above the horizon, where you are.</source>
      <translation>Wie hoch die Sonne an Ihrem Standort über dem Horizont steht.</translation>
    </message>
    <message>
      <source>How far the sun stands to the right of where you look.</source>
      <translation>Wie weit die Sonne rechts von Ihrer Blickrichtung steht.</translation>
    </message>
    <message>
      <source>How far they may stray, on a screen 1920 pixels and 60 degrees wide (default: 2)</source>
      <translation>Erlaubte Abweichung auf einem Bildschirm von 1920 Pixeln und 60 Grad Breite (Vorgabe: 2)</translation>
    </message>
    <message>
      <source>How many times the cage is subdivided.</source>
      <translation>Wie oft der Käfig unterteilt wird.</translation>
    </message>
    <message>
      <source>How much there is, where the Earth has 1.</source>
      <translation>Wie viel es gibt; die Erde hat 1.</translation>
    </message>
    <message>
      <source>Hull</source>
      <translation>Hülle</translation>
    </message>
    <message>
      <source>If above</source>
      <translation>Wenn darüber</translation>
    </message>
    <message>
      <source>If below</source>
      <translation>Wenn darunter</translation>
    </message>
    <message>
      <source>If beside</source>
      <translation>Wenn daneben</translation>
    </message>
    <message>
      <source>If near</source>
      <translation>Wenn nahe</translation>
    </message>
    <message>
      <source>Ignore the export settings that the scene remembers</source>
      <translation>Die in der Szene gespeicherten Exporteinstellungen ignorieren</translation>
    </message>
    <message>
      <source>Images (*.png *.jpg *.jpeg *.tga)</source>
      <translation>Bilder (*.png *.jpg *.jpeg *.tga)</translation>
    </message>
    <message>
      <source>Images (*.png *.pgm *.bmp *.jpg *.jpeg *.tif *.tiff)</source>
      <translation>Bilder (*.png *.pgm *.bmp *.jpg *.jpeg *.tif *.tiff)</translation>
    </message>
    <message>
      <source>Import</source>
      <translation>Importieren</translation>
    </message>
    <message>
      <source>Import Mesh</source>
      <translation>Mesh importieren</translation>
    </message>
    <message>
      <source>In place, with every instance following</source>
      <translation>An Ort und Stelle; jede Instanz folgt</translation>
    </message>
    <message>
      <source>In repeats, across and down</source>
      <translation>In Wiederholungen, waagerecht und senkrecht</translation>
    </message>
    <message>
      <source>In the middle of the view, each in the colour of its edge's axis.</source>
      <translation>In der Mitte der Ansicht, jede in der Farbe der Achse ihrer Kante.</translation>
    </message>
    <message>
      <source>In this level</source>
      <translation>In diesem Level</translation>
    </message>
    <message>
      <source>In use</source>
      <translation>Verwendet</translation>
    </message>
    <message>
      <source>In&amp;vert Selection</source>
      <translation>&amp;Auswahl umkehren</translation>
    </message>
    <message>
      <source>Inches</source>
      <translation>Zoll</translation>
    </message>
    <message>
      <source>Inherited</source>
      <translation>Geerbt</translation>
    </message>
    <message>
      <source>Inside</source>
      <translation>Innen</translation>
    </message>
    <message>
      <source>Instance</source>
      <translation>Instanz</translation>
    </message>
    <message>
      <source>Instance of “%1”</source>
      <translation>Instanz von „%1“</translation>
    </message>
    <message>
      <source>Intersect</source>
      <translation>Schneiden</translation>
    </message>
    <message>
      <source>Intersection</source>
      <translation>Schnittmenge</translation>
    </message>
    <message>
      <source>Islands</source>
      <translation>Inseln</translation>
    </message>
    <message>
      <source>Isolate</source>
      <translation>Isolieren</translation>
    </message>
    <message>
      <source>Its image is missing. %1</source>
      <translation>Sein Bild fehlt. %1</translation>
    </message>
    <message>
      <source>Its own face</source>
      <translation>Eigene Fläche</translation>
    </message>
    <message>
      <source>Keep</source>
      <translation>Behalten</translation>
    </message>
    <message>
      <source>Keeps only what each operation in it would make too.</source>
      <translation>Behält nur, was jede Operation darin auch erzeugen würde.</translation>
    </message>
    <message>
      <source>Kept: the result is solid behind it and empty in front.</source>
      <translation>Behalten: Das Ergebnis ist dahinter massiv und davor leer.</translation>
    </message>
    <message>
      <source>Key</source>
      <translation>Schlüssel</translation>
    </message>
    <message>
      <source>Keys</source>
      <translation>Tasten</translation>
    </message>
    <message>
      <source>Later</source>
      <translation>Später</translation>
    </message>
    <message numerus="yes">
      <source>Least table: %Ln rows</source>
      <translation>
        <numerusform>Kleinste Tabelle: %Ln Zeile</numerusform>
        <numerusform>Kleinste Tabelle: %Ln Zeilen</numerusform>
      </translation>
    </message>
    <message>
      <source>Left is behind a plane, right is in front. A full square is a solid leaf, a hollow one is empty. Click a node to show and unfold it, double click to fold it, drag to pan, and use the wheel to zoom.</source>
      <translation>Links ist hinter einer Ebene, rechts davor. Ein volles Quadrat ist ein massives Blatt, ein hohles ein leeres. Ein Klick zeigt und entfaltet einen Knoten, ein Doppelklick faltet ihn, Ziehen verschiebt, das Rad zoomt.</translation>
    </message>
    <message>
      <source>Left out, as it has no volume.</source>
      <translation>Ausgelassen, da ohne Volumen.</translation>
    </message>
    <message>
      <source>Left out, as it has too many faces.</source>
      <translation>Ausgelassen, da zu viele Flächen.</translation>
    </message>
    <message>
      <source>Left out, as it is too far from the origin.</source>
      <translation>Ausgelassen, da zu weit vom Ursprung entfernt.</translation>
    </message>
    <message>
      <source>Left out, as its faces do not close it.</source>
      <translation>Ausgelassen, da die Flächen ihn nicht schließen.</translation>
    </message>
    <message>
      <source>Lets the brushes of this group carve what comes before the group.</source>
      <translation>Lässt die Brushes dieser Gruppe ausschneiden, was vor der Gruppe kommt.</translation>
    </message>
    <message>
      <source>Level</source>
      <translation>Stufe</translation>
    </message>
    <message>
      <source>Levels of detail</source>
      <translation>Detailstufen</translation>
    </message>
    <message>
      <source>Light&amp;map UVs</source>
      <translation>Light&amp;map-UVs</translation>
    </message>
    <message>
      <source>Lightmap s&amp;ide</source>
      <translation>L&amp;ightmap-Seite</translation>
    </message>
    <message>
      <source>Lists the keyboard shortcuts, and changes them</source>
      <translation>Listet die Tastenkürzel auf und ändert sie</translation>
    </message>
    <message>
      <source>Lock</source>
      <translation>Sperren</translation>
    </message>
    <message>
      <source>Lock, so that clicks pass through it</source>
      <translation>Sperren, damit Klicks hindurchgehen</translation>
    </message>
    <message>
      <source>Look around; W A S D fly</source>
      <translation>Umsehen; W A S D fliegen</translation>
    </message>
    <message>
      <source>Look for missing textures in this folder or WAD; may be repeated</source>
      <translation>Fehlende Texturen in diesem Ordner oder WAD suchen; wiederholbar</translation>
    </message>
    <message>
      <source>Looks for missing textures here. May be repeated.</source>
      <translation>Sucht hier nach fehlenden Texturen. Wiederholbar.</translation>
    </message>
    <message>
      <source>Make Model</source>
      <translation>Modell erstellen</translation>
    </message>
    <message>
      <source>Make Prefab</source>
      <translation>Prefab erstellen</translation>
    </message>
    <message>
      <source>Make model</source>
      <translation>Modell erstellen</translation>
    </message>
    <message>
      <source>Make prefab</source>
      <translation>Prefab erstellen</translation>
    </message>
    <message>
      <source>Makes a closed mesh of the ground under the camera, ten times that width, to build on or export.</source>
      <translation>Macht aus dem Boden unter der Kamera ein geschlossenes Mesh von zehnfacher Breite, zum Bebauen oder Exportieren.</translation>
    </message>
    <message>
      <source>Makes a room of a brush, with walls one grid step thick</source>
      <translation>Macht aus einem Brush einen Raum mit Wänden von einem Rasterschritt</translation>
    </message>
    <message>
      <source>Makes a smooth surface with the brush or mesh as its cage</source>
      <translation>Erzeugt eine glatte Fläche mit dem Brush oder Mesh als Käfig</translation>
    </message>
    <message>
      <source>Makes it a group that no longer follows its prefab</source>
      <translation>Macht sie zu einer Gruppe, die ihrem Prefab nicht mehr folgt</translation>
    </message>
    <message>
      <source>Makes the selection a part that can be placed many times</source>
      <translation>Macht aus der Auswahl ein Teil, das sich oft platzieren lässt</translation>
    </message>
    <message>
      <source>Makes the selection a solid of its own, such as a door</source>
      <translation>Macht aus der Auswahl einen eigenen Körper, etwa eine Tür</translation>
    </message>
    <message>
      <source>Marching cubes</source>
      <translation>Marching Cubes</translation>
    </message>
    <message>
      <source>Material</source>
      <translation>Material</translation>
    </message>
    <message>
      <source>Material %1</source>
      <translation>Material %1</translation>
    </message>
    <message>
      <source>Materials</source>
      <translation>Materialien</translation>
    </message>
    <message>
      <source>Maximise or restore this view</source>
      <translation>Diese Ansicht maximieren oder wiederherstellen</translation>
    </message>
    <message>
      <source>Mended: %1</source>
      <translation>Repariert: %1</translation>
    </message>
    <message>
      <source>Mesas</source>
      <translation>Tafelberge</translation>
    </message>
    <message>
      <source>Mesh</source>
      <translation>Mesh</translation>
    </message>
    <message>
      <source>Mesh from a File…</source>
      <translation>Mesh aus einer Datei…</translation>
    </message>
    <message>
      <source>Mesh volumes and planets at the detail seen from there</source>
      <translation>Volumen und Planeten so fein vernetzen, wie von dort gesehen</translation>
    </message>
    <message>
      <source>Mesher</source>
      <translation>Vernetzer</translation>
    </message>
    <message>
      <source>Meshes (*.obj *.stl *.ply *.off *.gltf *.glb *.fbx)</source>
      <translation>Meshes (*.obj *.stl *.ply *.off *.gltf *.glb *.fbx)</translation>
    </message>
    <message>
      <source>Meshes volumes for the camera, in the views and in exports, while this panel is open. Only Transvoxel mixes levels.</source>
      <translation>Vernetzt Volumen für die Kamera, in Ansichten und Exporten, solange dieser Bereich offen ist. Nur Transvoxel mischt Stufen.</translation>
    </message>
    <message>
      <source>Metallic</source>
      <translation>Metallisch</translation>
    </message>
    <message>
      <source>Metres</source>
      <translation>Meter</translation>
    </message>
    <message>
      <source>Millimetres</source>
      <translation>Millimeter</translation>
    </message>
    <message>
      <source>Mirror</source>
      <translation>Spiegel</translation>
    </message>
    <message>
      <source>Mirror left and right</source>
      <translation>Links und rechts spiegeln</translation>
    </message>
    <message>
      <source>Missing</source>
      <translation>Fehlend</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>Modell</translation>
    </message>
    <message>
      <source>Moon</source>
      <translation>Mond</translation>
    </message>
    <message>
      <source>More</source>
      <translation>Mehr</translation>
    </message>
    <message>
      <source>More Shapes</source>
      <translation>Weitere Formen</translation>
    </message>
    <message>
      <source>Mortise Manual</source>
      <translation>Mortise-Handbuch</translation>
    </message>
    <message>
      <source>Mortise scene</source>
      <translation>Mortise-Szene</translation>
    </message>
    <message>
      <source>Mortise scene (*.mortise)</source>
      <translation>Mortise-Szene (*.mortise)</translation>
    </message>
    <message>
      <source>Mortise was stopped before “%1” was saved.</source>
      <translation>Mortise wurde beendet, bevor „%1“ gespeichert war.</translation>
    </message>
    <message>
      <source>Mortise, a level editor with real-time CSG.</source>
      <translation>Mortise, ein Level-Editor mit Echtzeit-CSG.</translation>
    </message>
    <message>
      <source>Move</source>
      <translation>Verschieben</translation>
    </message>
    <message>
      <source>Move Operation</source>
      <translation>Operation verschieben</translation>
    </message>
    <message>
      <source>Move corners</source>
      <translation>Ecken verschieben</translation>
    </message>
    <message>
      <source>Move face</source>
      <translation>Fläche verschieben</translation>
    </message>
    <message>
      <source>Move the mouse out to add, or in to subtract, then click · Or type a depth, then Enter · Esc: cancel</source>
      <translation>Maus nach außen addiert, nach innen subtrahiert, dann klicken · Oder Tiefe eintippen, dann Eingabe · Esc: abbrechen</translation>
    </message>
    <message>
      <source>Moves the corners, edges and faces of the selected brushes</source>
      <translation>Verschiebt Ecken, Kanten und Flächen der ausgewählten Brushes</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Name</translation>
    </message>
    <message>
      <source>Name nodes for this engine, and take its usual collision and lightmap UVs</source>
      <translation>Knoten für diese Engine benennen und ihre übliche Kollision und Lightmap-UVs verwenden</translation>
    </message>
    <message>
      <source>Name property</source>
      <translation>Eigenschaft benennen</translation>
    </message>
    <message>
      <source>New Level</source>
      <translation>Neues Level</translation>
    </message>
    <message>
      <source>New Material</source>
      <translation>Neues Material</translation>
    </message>
    <message>
      <source>No Key</source>
      <translation>Keine Taste</translation>
    </message>
    <message>
      <source>No window can be opened: there is no display. mortise-cli works without one.</source>
      <translation>Ohne Anzeige lässt sich kein Fenster öffnen. mortise-cli kommt ohne aus.</translation>
    </message>
    <message>
      <source>None</source>
      <translation>Keine</translation>
    </message>
    <message>
      <source>Normal map</source>
      <translation>Normal-Map</translation>
    </message>
    <message>
      <source>Not asked</source>
      <translation>Nicht gefragt</translation>
    </message>
    <message>
      <source>Nothing is broken, idle, buried, floating or off the grid.</source>
      <translation>Nichts ist defekt, wirkungslos, verdeckt, schwebend oder abseits des Rasters.</translation>
    </message>
    <message>
      <source>Nothing matches.</source>
      <translation>Keine Treffer.</translation>
    </message>
    <message>
      <source>Nudge</source>
      <translation>Schrittweise verschieben</translation>
    </message>
    <message>
      <source>Nudge Back</source>
      <translation>Schritt nach hinten</translation>
    </message>
    <message>
      <source>Nudge Down</source>
      <translation>Schritt nach unten</translation>
    </message>
    <message>
      <source>Nudge Forward</source>
      <translation>Schritt nach vorn</translation>
    </message>
    <message>
      <source>Nudge Left</source>
      <translation>Schritt nach links</translation>
    </message>
    <message>
      <source>Nudge Right</source>
      <translation>Schritt nach rechts</translation>
    </message>
    <message>
      <source>Nudge Up</source>
      <translation>Schritt nach oben</translation>
    </message>
    <message>
      <source>OFF</source>
      <translation>OFF</translation>
    </message>
    <message>
      <source>Ocean</source>
      <translation>Ozean</translation>
    </message>
    <message>
      <source>Offset</source>
      <translation>Versatz</translation>
    </message>
    <message>
      <source>Offset %1</source>
      <translation>Versatz %1</translation>
    </message>
    <message>
      <source>One View</source>
      <translation>Eine Ansicht</translation>
    </message>
    <message>
      <source>One View over Three</source>
      <translation>Eine Ansicht über drei</translation>
    </message>
    <message>
      <source>One mesh</source>
      <translation>Ein Mesh</translation>
    </message>
    <message>
      <source>One mesh for each outermost group, or for each cell</source>
      <translation>Ein Mesh je äußerster Gruppe oder je Zelle</translation>
    </message>
    <message>
      <source>Only the first pieces are shown.</source>
      <translation>Nur die ersten Stücke werden gezeigt.</translation>
    </message>
    <message>
      <source>Only the node or layer of this id or name; may be repeated</source>
      <translation>Nur der Knoten oder die Ebene mit dieser ID oder diesem Namen; wiederholbar</translation>
    </message>
    <message>
      <source>Only this node and those under it</source>
      <translation>Nur dieser Knoten und die darunter</translation>
    </message>
    <message>
      <source>Opacity</source>
      <translation>Deckkraft</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>Öffnen</translation>
    </message>
    <message>
      <source>Open &amp;Recent</source>
      <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
      <source>Open an Example</source>
      <translation>Beispiel öffnen</translation>
    </message>
    <message>
      <source>Opening</source>
      <translation>Öffnung</translation>
    </message>
    <message>
      <source>Operations</source>
      <translation>Operationen</translation>
    </message>
    <message>
      <source>Options</source>
      <translation>Optionen</translation>
    </message>
    <message>
      <source>Orbit</source>
      <translation>Orbit</translation>
    </message>
    <message>
      <source>Orbiting the point under the cursor</source>
      <translation>Umkreist den Punkt unter dem Zeiger</translation>
    </message>
    <message>
      <source>Out makes more of the brush, in makes its opposite · Type a distance · Esc: cancel</source>
      <translation>Nach außen erweitert den Brush, nach innen erzeugt sein Gegenteil · Abstand eintippen · Esc: abbrechen</translation>
    </message>
    <message>
      <source>Out of date: rebuild</source>
      <translation>Veraltet: neu bauen</translation>
    </message>
    <message>
      <source>Outline</source>
      <translation>Umriss</translation>
    </message>
    <message>
      <source>Outliner</source>
      <translation>Gliederung</translation>
    </message>
    <message>
      <source>Outside</source>
      <translation>Außen</translation>
    </message>
    <message>
      <source>P&amp;aste</source>
      <translation>&amp;Einfügen</translation>
    </message>
    <message>
      <source>PLY</source>
      <translation>PLY</translation>
    </message>
    <message>
      <source>Page</source>
      <translation>Seite</translation>
    </message>
    <message>
      <source>Paint</source>
      <translation>Malen</translation>
    </message>
    <message>
      <source>Paint Ground</source>
      <translation>Boden bemalen</translation>
    </message>
    <message>
      <source>Panels</source>
      <translation>Bereiche</translation>
    </message>
    <message>
      <source>Panning</source>
      <translation>Verschiebt die Ansicht</translation>
    </message>
    <message>
      <source>Pass through</source>
      <translation>Durchreichen</translation>
    </message>
    <message>
      <source>Paste</source>
      <translation>Einfügen</translation>
    </message>
    <message>
      <source>Path</source>
      <translation>Pfad</translation>
    </message>
    <message>
      <source>Perspective</source>
      <translation>Perspektive</translation>
    </message>
    <message>
      <source>Pieces: %1 kept, %2 flipped, %3 removed. Slivers: %4.</source>
      <translation>Stücke: %1 behalten, %2 umgekehrt, %3 entfernt. Splitter: %4.</translation>
    </message>
    <message>
      <source>Pivot</source>
      <translation>Drehpunkt</translation>
    </message>
    <message>
      <source>Place %1</source>
      <translation>%1 platzieren</translation>
    </message>
    <message>
      <source>Place Mesh</source>
      <translation>Mesh platzieren</translation>
    </message>
    <message>
      <source>Place entity</source>
      <translation>Entität platzieren</translation>
    </message>
    <message>
      <source>Place model</source>
      <translation>Modell platzieren</translation>
    </message>
    <message>
      <source>Place prefab</source>
      <translation>Prefab platzieren</translation>
    </message>
    <message>
      <source>Planet</source>
      <translation>Planet</translation>
    </message>
    <message>
      <source>Planet View</source>
      <translation>Planetenansicht</translation>
    </message>
    <message>
      <source>Position</source>
      <translation>Position</translation>
    </message>
    <message>
      <source>Prefabs</source>
      <translation>Prefabs</translation>
    </message>
    <message>
      <source>Preset</source>
      <translation>Vorlage</translation>
    </message>
    <message>
      <source>Print as JSON how a level is evaluated</source>
      <translation>Als JSON ausgeben, wie ein Level ausgewertet wird</translation>
    </message>
    <message>
      <source>Print counts, measures and times as one JSON object</source>
      <translation>Anzahlen, Maße und Zeiten als ein JSON-Objekt ausgeben</translation>
    </message>
    <message>
      <source>Probe: empty</source>
      <translation>Sonde: leer</translation>
    </message>
    <message>
      <source>Probe: solid</source>
      <translation>Sonde: massiv</translation>
    </message>
    <message>
      <source>Problems</source>
      <translation>Probleme</translation>
    </message>
    <message>
      <source>Profile</source>
      <translation>Profil</translation>
    </message>
    <message>
      <source>Project along the world's axes</source>
      <translation>Entlang der Weltachsen projizieren</translation>
    </message>
    <message>
      <source>Projects it along the world's axes</source>
      <translation>Projiziert sie entlang der Weltachsen</translation>
    </message>
    <message>
      <source>Prop</source>
      <translation>Requisite</translation>
    </message>
    <message>
      <source>Prop: it neither cuts nor is cut</source>
      <translation>Requisite: schneidet nicht und wird nicht geschnitten</translation>
    </message>
    <message>
      <source>Properties</source>
      <translation>Eigenschaften</translation>
    </message>
    <message>
      <source>Push or pull a face</source>
      <translation>Fläche drücken oder ziehen</translation>
    </message>
    <message>
      <source>Push or pull the face · Type a distance · Esc: cancel</source>
      <translation>Fläche drücken oder ziehen · Abstand eintippen · Esc: abbrechen</translation>
    </message>
    <message>
      <source>Puts the chosen material on faces</source>
      <translation>Legt das gewählte Material auf Flächen</translation>
    </message>
    <message>
      <source>Quake map</source>
      <translation>Quake-Map</translation>
    </message>
    <message>
      <source>R&amp;eload Textures and Libraries</source>
      <translation>T&amp;exturen und Bibliotheken neu laden</translation>
    </message>
    <message>
      <source>Radial array</source>
      <translation>Kreisreihe</translation>
    </message>
    <message>
      <source>Radius</source>
      <translation>Radius</translation>
    </message>
    <message>
      <source>Re&amp;name</source>
      <translation>Umbe&amp;nennen</translation>
    </message>
    <message>
      <source>Re&amp;peat</source>
      <translation>&amp;Wiederholen</translation>
    </message>
    <message>
      <source>Reading %1…</source>
      <translation>%1 wird gelesen…</translation>
    </message>
    <message>
      <source>Recover</source>
      <translation>Wiederherstellen</translation>
    </message>
    <message>
      <source>Relative to the scene's folder. It is read again when it changes.</source>
      <translation>Relativ zum Ordner der Szene. Sie wird bei Änderungen neu gelesen.</translation>
    </message>
    <message>
      <source>Release to keep · Or type the value, then Enter · Esc: cancel</source>
      <translation>Loslassen übernimmt · Oder Wert eintippen, dann Eingabe · Esc: abbrechen</translation>
    </message>
    <message>
      <source>Release to place the point · Esc: cancel</source>
      <translation>Loslassen setzt den Punkt · Esc: abbrechen</translation>
    </message>
    <message>
      <source>Release to select what is wholly inside · Esc: cancel</source>
      <translation>Loslassen wählt aus, was ganz darin liegt · Esc: abbrechen</translation>
    </message>
    <message>
      <source>Reload %1</source>
      <translation>%1 neu laden</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>Entfernen</translation>
    </message>
    <message>
      <source>Remove %1</source>
      <translation>%1 entfernen</translation>
    </message>
    <message>
      <source>Remove entity definitions</source>
      <translation>Entitätsdefinitionen entfernen</translation>
    </message>
    <message>
      <source>Remove property</source>
      <translation>Eigenschaft entfernen</translation>
    </message>
    <message>
      <source>Removed: %1 comes later and has a face here too, so the area is that brush's.</source>
      <translation>Entfernt: %1 kommt später und hat hier auch eine Fläche, also gehört der Bereich jenem Brush.</translation>
    </message>
    <message>
      <source>Removed: an intersection leaves nothing of this brush.</source>
      <translation>Entfernt: Ein Schnitt lässt von diesem Brush nichts übrig.</translation>
    </message>
    <message>
      <source>Removed: it lies face to face with %1, which comes later and so decides this area.</source>
      <translation>Entfernt: Es liegt Fläche an Fläche mit %1, das später kommt und daher über diesen Bereich entscheidet.</translation>
    </message>
    <message>
      <source>Removed: it lies in a face of %1, and together they leave the same on both sides.</source>
      <translation>Entfernt: Es liegt in einer Fläche von %1, und zusammen lassen sie auf beiden Seiten dasselbe.</translation>
    </message>
    <message>
      <source>Removed: it lies inside %1, which carves away both sides of it.</source>
      <translation>Entfernt: Es liegt in %1, das auf beiden Seiten alles wegschneidet.</translation>
    </message>
    <message>
      <source>Removed: it lies inside %1, which leaves solid on both sides of it.</source>
      <translation>Entfernt: Es liegt in %1, das auf beiden Seiten Masse lässt.</translation>
    </message>
    <message>
      <source>Removed: it lies outside %1, and only what is inside that counts here.</source>
      <translation>Entfernt: Es liegt außerhalb von %1, und hier zählt nur, was darin liegt.</translation>
    </message>
    <message>
      <source>Removed: there is no solid here for it to carve.</source>
      <translation>Entfernt: Hier gibt es keine Masse zum Ausschneiden.</translation>
    </message>
    <message>
      <source>Removed: this brush touches nothing that it could carve.</source>
      <translation>Entfernt: Dieser Brush berührt nichts, was er ausschneiden könnte.</translation>
    </message>
    <message>
      <source>Rename</source>
      <translation>Umbenennen</translation>
    </message>
    <message>
      <source>Rename Operation</source>
      <translation>Operation umbenennen</translation>
    </message>
    <message>
      <source>Reparent</source>
      <translation>Umhängen</translation>
    </message>
    <message>
      <source>Repeat</source>
      <translation>Wiederholung</translation>
    </message>
    <message>
      <source>Repeat %1</source>
      <translation>Wiederholung %1</translation>
    </message>
    <message>
      <source>Repeats the selection; the copies follow every change to it</source>
      <translation>Wiederholt die Auswahl; die Kopien folgen jeder Änderung daran</translation>
    </message>
    <message>
      <source>Replaces brushes with the hull around them</source>
      <translation>Ersetzt Brushes durch ihre konvexe Hülle</translation>
    </message>
    <message>
      <source>Replay</source>
      <translation>Abspielen</translation>
    </message>
    <message>
      <source>Replays the construction, node by node</source>
      <translation>Spielt den Aufbau Knoten für Knoten ab</translation>
    </message>
    <message>
      <source>Reset</source>
      <translation>Zurücksetzen</translation>
    </message>
    <message>
      <source>Reset texture</source>
      <translation>Textur zurücksetzen</translation>
    </message>
    <message>
      <source>Return Model to the &amp;World</source>
      <translation>Modell an die &amp;Welt zurückgeben</translation>
    </message>
    <message>
      <source>Return to the world</source>
      <translation>An die Welt zurückgeben</translation>
    </message>
    <message>
      <source>Reversed</source>
      <translation>Gegensinnig</translation>
    </message>
    <message>
      <source>Revolution</source>
      <translation>Drehkörper</translation>
    </message>
    <message>
      <source>Right drag</source>
      <translation>Rechts ziehen</translation>
    </message>
    <message>
      <source>Rings</source>
      <translation>Ringe</translation>
    </message>
    <message>
      <source>Rise</source>
      <translation>Anstieg</translation>
    </message>
    <message>
      <source>Room</source>
      <translation>Raum</translation>
    </message>
    <message>
      <source>Rotate</source>
      <translation>Drehen</translation>
    </message>
    <message>
      <source>Rotation</source>
      <translation>Drehung</translation>
    </message>
    <message>
      <source>Roughness</source>
      <translation>Rauheit</translation>
    </message>
    <message>
      <source>Rounding</source>
      <translation>Rundung</translation>
    </message>
    <message>
      <source>Routing</source>
      <translation>Routing</translation>
    </message>
    <message>
      <source>Routing tables</source>
      <translation>Routingtabellen</translation>
    </message>
    <message>
      <source>Routing tables, a BSP tree, what touches what, mistakes, or a planet's chunks</source>
      <translation>Routingtabellen, ein BSP-Baum, Berührungen, Fehler oder die Chunks eines Planeten</translation>
    </message>
    <message>
      <source>Row %1</source>
      <translation>Zeile %1</translation>
    </message>
    <message>
      <source>Row asks</source>
      <translation>Zeile fragt</translation>
    </message>
    <message>
      <source>Rules</source>
      <translation>Regeln</translation>
    </message>
    <message>
      <source>Run a script of edits on a level</source>
      <translation>Ein Skript mit Änderungen auf ein Level anwenden</translation>
    </message>
    <message>
      <source>Run mortise-cli SUBCOMMAND --help for its options.
Exit status: 0 done, 1 bad input or a failed write, 2 wrong usage.</source>
      <translation>mortise-cli SUBCOMMAND --help zeigt die Optionen.
Exit-Status: 0 fertig, 1 fehlerhafte Eingabe oder Schreibfehler, 2 falscher Aufruf.</translation>
    </message>
    <message>
      <source>Runs it earlier</source>
      <translation>Führt sie früher aus</translation>
    </message>
    <message>
      <source>Runs it later</source>
      <translation>Führt sie später aus</translation>
    </message>
    <message>
      <source>Runs the operations in it, in order.</source>
      <translation>Führt die Operationen darin der Reihe nach aus.</translation>
    </message>
    <message>
      <source>S&amp;nap</source>
      <translation>Ei&amp;nrasten</translation>
    </message>
    <message>
      <source>S&amp;plit</source>
      <translation>&amp;Aufteilen</translation>
    </message>
    <message>
      <source>STL</source>
      <translation>STL</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>Speichern</translation>
    </message>
    <message>
      <source>Save &amp;As…</source>
      <translation>&amp;Speichern unter…</translation>
    </message>
    <message>
      <source>Save As</source>
      <translation>Speichern unter</translation>
    </message>
    <message>
      <source>Save a Copy…</source>
      <translation>Kopie speichern…</translation>
    </message>
    <message>
      <source>Save over It</source>
      <translation>Überschreiben</translation>
    </message>
    <message>
      <source>Save the changes to “%1”?</source>
      <translation>Änderungen an „%1“ speichern?</translation>
    </message>
    <message>
      <source>Saved %1</source>
      <translation>%1 gespeichert</translation>
    </message>
    <message>
      <source>Saving %1…</source>
      <translation>%1 wird gespeichert…</translation>
    </message>
    <message>
      <source>Saving over it loses those changes.</source>
      <translation>Beim Überschreiben gehen diese Änderungen verloren.</translation>
    </message>
    <message>
      <source>Sc&amp;ale</source>
      <translation>Sk&amp;alieren</translation>
    </message>
    <message>
      <source>Scale</source>
      <translation>Maßstab</translation>
    </message>
    <message>
      <source>Screen-space error: how far the mesh may stray from the true ground, in pixels.</source>
      <translation>Bildschirmfehler: wie weit das Mesh vom wahren Boden abweichen darf, in Pixeln.</translation>
    </message>
    <message>
      <source>Sculpt</source>
      <translation>Formen</translation>
    </message>
    <message>
      <source>Sculpt &amp;Terrain</source>
      <translation>&amp;Gelände formen</translation>
    </message>
    <message>
      <source>Seed</source>
      <translation>Startwert</translation>
    </message>
    <message>
      <source>Sees the piece</source>
      <translation>Sieht das Stück</translation>
    </message>
    <message>
      <source>Select &amp;All</source>
      <translation>&amp;Alles auswählen</translation>
    </message>
    <message>
      <source>Select &amp;Inside</source>
      <translation>&amp;Inneres auswählen</translation>
    </message>
    <message>
      <source>Select &amp;None</source>
      <translation>&amp;Nichts auswählen</translation>
    </message>
    <message>
      <source>Select &amp;Touching</source>
      <translation>&amp;Berührendes auswählen</translation>
    </message>
    <message>
      <source>Select Same &amp;Material</source>
      <translation>Gleiches &amp;Material auswählen</translation>
    </message>
    <message>
      <source>Select a brush to see how its faces are cut, and why each piece is kept or removed.</source>
      <translation>Wählen Sie einen Brush aus, um zu sehen, wie seine Flächen geschnitten werden und warum jedes Stück bleibt oder wegfällt.</translation>
    </message>
    <message>
      <source>Select something to see its properties.</source>
      <translation>Wählen Sie etwas aus, um seine Eigenschaften zu sehen.</translation>
    </message>
    <message>
      <source>Select the Brushes</source>
      <translation>Brushes auswählen</translation>
    </message>
    <message>
      <source>Select two nodes. The later is added to, subtracted from or intersected with the earlier, by routing tables and by three BSP methods.</source>
      <translation>Wählen Sie zwei Knoten aus. Der spätere wird zum früheren addiert, von ihm subtrahiert oder mit ihm geschnitten, mit Routingtabellen und drei BSP-Verfahren.</translation>
    </message>
    <message>
      <source>Select; drag to move</source>
      <translation>Auswählen; ziehen verschiebt</translation>
    </message>
    <message>
      <source>Selects what lies wholly inside the selected brushes</source>
      <translation>Wählt aus, was ganz in den ausgewählten Brushes liegt</translation>
    </message>
    <message>
      <source>Selects what touches the selected brushes</source>
      <translation>Wählt aus, was die ausgewählten Brushes berührt</translation>
    </message>
    <message>
      <source>Sequence</source>
      <translation>Folge</translation>
    </message>
    <message>
      <source>Set %1</source>
      <translation>%1 festlegen</translation>
    </message>
    <message>
      <source>Set Air</source>
      <translation>Luft festlegen</translation>
    </message>
    <message>
      <source>Set Climate</source>
      <translation>Klima festlegen</translation>
    </message>
    <message>
      <source>Set Expression</source>
      <translation>Ausdruck festlegen</translation>
    </message>
    <message>
      <source>Set File</source>
      <translation>Datei festlegen</translation>
    </message>
    <message>
      <source>Set Generations</source>
      <translation>Generationen festlegen</translation>
    </message>
    <message>
      <source>Set Height</source>
      <translation>Höhe festlegen</translation>
    </message>
    <message>
      <source>Set Heights</source>
      <translation>Höhen festlegen</translation>
    </message>
    <message>
      <source>Set Level</source>
      <translation>Stufe festlegen</translation>
    </message>
    <message>
      <source>Set Material</source>
      <translation>Material festlegen</translation>
    </message>
    <message>
      <source>Set Mesher</source>
      <translation>Vernetzer festlegen</translation>
    </message>
    <message>
      <source>Set Ocean</source>
      <translation>Ozean festlegen</translation>
    </message>
    <message>
      <source>Set Prop</source>
      <translation>Requisite festlegen</translation>
    </message>
    <message>
      <source>Set Radius</source>
      <translation>Radius festlegen</translation>
    </message>
    <message>
      <source>Set Rules</source>
      <translation>Regeln festlegen</translation>
    </message>
    <message>
      <source>Set Seed</source>
      <translation>Startwert festlegen</translation>
    </message>
    <message>
      <source>Set Size</source>
      <translation>Größe festlegen</translation>
    </message>
    <message>
      <source>Set Surface</source>
      <translation>Oberfläche festlegen</translation>
    </message>
    <message>
      <source>Set Voxel</source>
      <translation>Voxel festlegen</translation>
    </message>
    <message>
      <source>Set class</source>
      <translation>Klasse festlegen</translation>
    </message>
    <message>
      <source>Set colour</source>
      <translation>Farbe festlegen</translation>
    </message>
    <message>
      <source>Set face colliding</source>
      <translation>Kollision der Fläche festlegen</translation>
    </message>
    <message>
      <source>Set face drawn</source>
      <translation>Sichtbarkeit der Fläche festlegen</translation>
    </message>
    <message>
      <source>Set material</source>
      <translation>Material festlegen</translation>
    </message>
    <message>
      <source>Set operation</source>
      <translation>Operation festlegen</translation>
    </message>
    <message>
      <source>Set pass through</source>
      <translation>Durchreichen festlegen</translation>
    </message>
    <message>
      <source>Set property</source>
      <translation>Eigenschaft festlegen</translation>
    </message>
    <message>
      <source>Set smoothing</source>
      <translation>Glättung festlegen</translation>
    </message>
    <message>
      <source>Sh&amp;ow All</source>
      <translation>&amp;Alles einblenden</translation>
    </message>
    <message>
      <source>Shaded</source>
      <translation>Schattiert</translation>
    </message>
    <message>
      <source>Shape</source>
      <translation>Form</translation>
    </message>
    <message>
      <source>Shar&amp;pen Cage Edges</source>
      <translation>&amp;Käfigkanten schärfen</translation>
    </message>
    <message>
      <source>Sharpen</source>
      <translation>Schärfen</translation>
    </message>
    <message>
      <source>Shift+drag</source>
      <translation>Umschalt+Ziehen</translation>
    </message>
    <message>
      <source>Shift: along one axis · Type repeats · Esc: cancel</source>
      <translation>Umschalt: entlang einer Achse · Wiederholungen eintippen · Esc: abbrechen</translation>
    </message>
    <message>
      <source>Shift: whole brushes · Esc: cancel</source>
      <translation>Umschalt: ganze Brushes · Esc: abbrechen</translation>
    </message>
    <message>
      <source>Show</source>
      <translation>Einblenden</translation>
    </message>
    <message>
      <source>Show Li&amp;ghts</source>
      <translation>Lichter anzei&amp;gen</translation>
    </message>
    <message>
      <source>Show all</source>
      <translation>Alles einblenden</translation>
    </message>
    <message>
      <source>Shows or hides this part of the window</source>
      <translation>Blendet diesen Teil des Fensters ein oder aus</translation>
    </message>
    <message>
      <source>Shows the version.</source>
      <translation>Zeigt die Version.</translation>
    </message>
    <message>
      <source>Shows this help.</source>
      <translation>Zeigt diese Hilfe.</translation>
    </message>
    <message>
      <source>Side</source>
      <translation>Seite</translation>
    </message>
    <message>
      <source>Sides</source>
      <translation>Seiten</translation>
    </message>
    <message>
      <source>Size</source>
      <translation>Größe</translation>
    </message>
    <message>
      <source>Slide texture</source>
      <translation>Textur verschieben</translation>
    </message>
    <message>
      <source>Slides, stretches, turns, fits and wraps the textures of faces</source>
      <translation>Verschiebt, streckt und dreht Texturen, passt sie ein und führt sie um Ecken</translation>
    </message>
    <message>
      <source>Smooth</source>
      <translation>Glätten</translation>
    </message>
    <message>
      <source>Smooth, with caves</source>
      <translation>Glatt, mit Höhlen</translation>
    </message>
    <message>
      <source>Snap Corners to &amp;Grid</source>
      <translation>&amp;Ecken am Raster einrasten</translation>
    </message>
    <message>
      <source>Snap It to the Grid</source>
      <translation>Am Raster einrasten</translation>
    </message>
    <message>
      <source>Snap to Corners</source>
      <translation>An Ecken</translation>
    </message>
    <message>
      <source>Snap to Surfaces</source>
      <translation>An Flächen</translation>
    </message>
    <message>
      <source>Snap to grid</source>
      <translation>Am Raster einrasten</translation>
    </message>
    <message>
      <source>So&amp;ften Cage Edges</source>
      <translation>Kä&amp;figkanten abrunden</translation>
    </message>
    <message>
      <source>Soften</source>
      <translation>Abrunden</translation>
    </message>
    <message>
      <source>Solid below an image's heights.</source>
      <translation>Massiv unter den Höhen eines Bildes.</translation>
    </message>
    <message>
      <source>Solid below this height, of x and z:</source>
      <translation>Massiv unter dieser Höhe, von x und z:</translation>
    </message>
    <message>
      <source>Solid inside a mesh.</source>
      <translation>Massiv im Inneren eines Meshes.</translation>
    </message>
    <message>
      <source>Solid where this is negative:</source>
      <translation>Massiv, wo dies negativ ist:</translation>
    </message>
    <message>
      <source>Sphere</source>
      <translation>Kugel</translation>
    </message>
    <message>
      <source>Spiral stairs</source>
      <translation>Wendeltreppe</translation>
    </message>
    <message>
      <source>Splitters in order</source>
      <translation>Teiler der Reihe nach</translation>
    </message>
    <message>
      <source>Stairs</source>
      <translation>Treppe</translation>
    </message>
    <message>
      <source>Start</source>
      <translation>Anfang</translation>
    </message>
    <message>
      <source>Stay, and export again whenever the level changes</source>
      <translation>Weiterlaufen und bei jeder Änderung des Levels erneut exportieren</translation>
    </message>
    <message>
      <source>Step</source>
      <translation>Schritt</translation>
    </message>
    <message>
      <source>Step %1°</source>
      <translation>Schritt %1°</translation>
    </message>
    <message>
      <source>Steps</source>
      <translation>Stufen</translation>
    </message>
    <message>
      <source>Stitching</source>
      <translation>Vernähen</translation>
    </message>
    <message>
      <source>Stretch texture</source>
      <translation>Textur strecken</translation>
    </message>
    <message>
      <source>Strokes of the sculpting tool.</source>
      <translation>Striche des Formwerkzeugs.</translation>
    </message>
    <message>
      <source>Style</source>
      <translation>Stil</translation>
    </message>
    <message>
      <source>Su&amp;bdivide</source>
      <translation>&amp;Unterteilen</translation>
    </message>
    <message>
      <source>Subdivide</source>
      <translation>Unterteilen</translation>
    </message>
    <message>
      <source>Subdivision surface</source>
      <translation>Unterteilungsfläche</translation>
    </message>
    <message>
      <source>Subtract</source>
      <translation>Subtrahieren</translation>
    </message>
    <message>
      <source>Sun</source>
      <translation>Sonne</translation>
    </message>
    <message>
      <source>Sunset</source>
      <translation>Abendrot</translation>
    </message>
    <message>
      <source>Sur&amp;face</source>
      <translation>&amp;Oberfläche</translation>
    </message>
    <message>
      <source>Surface</source>
      <translation>Oberfläche</translation>
    </message>
    <message>
      <source>Sweep</source>
      <translation>Pfadkörper</translation>
    </message>
    <message>
      <source>Takes away what each operation in it makes by itself.</source>
      <translation>Nimmt weg, was jede Operation darin für sich erzeugt.</translation>
    </message>
    <message>
      <source>Takes brushes copied from TrenchBroom too</source>
      <translation>Nimmt auch aus TrenchBroom kopierte Brushes an</translation>
    </message>
    <message>
      <source>Temperate</source>
      <translation>Gemäßigt</translation>
    </message>
    <message>
      <source>Terrain</source>
      <translation>Gelände</translation>
    </message>
    <message>
      <source>Texture</source>
      <translation>Textur</translation>
    </message>
    <message>
      <source>Texture &amp;Lock</source>
      <translation>&amp;Textursperre</translation>
    </message>
    <message>
      <source>Textures</source>
      <translation>Texturen</translation>
    </message>
    <message>
      <source>Textures found: %1. Materials of the level that got theirs: %2.</source>
      <translation>Gefundene Texturen: %1. Damit versorgte Materialien des Levels: %2.</translation>
    </message>
    <message>
      <source>The System's Language</source>
      <translation>Systemsprache</translation>
    </message>
    <message>
      <source>The arrangement to start with: build, inspect, terrain or planet.</source>
      <translation>Die Anordnung beim Start: build, inspect, terrain oder planet.</translation>
    </message>
    <message>
      <source>The axis that points up (default: y)</source>
      <translation>Die Achse, die nach oben zeigt (Vorgabe: y)</translation>
    </message>
    <message>
      <source>The edits, one JSON object a line</source>
      <translation>Die Änderungen, ein JSON-Objekt je Zeile</translation>
    </message>
    <message>
      <source>The file could not be imported.</source>
      <translation>Die Datei ließ sich nicht importieren.</translation>
    </message>
    <message>
      <source>The file to write: %1</source>
      <translation>Die zu schreibende Datei: %1</translation>
    </message>
    <message>
      <source>The first solid: %1</source>
      <translation>Der erste Körper: %1</translation>
    </message>
    <message>
      <source>The ground is now a mesh at the level's origin, in the Build workspace.</source>
      <translation>Der Boden ist jetzt ein Mesh am Ursprung des Levels, im Arbeitsbereich Bauen.</translation>
    </message>
    <message>
      <source>The language will change when Mortise is next started.</source>
      <translation>Die Sprache ändert sich beim nächsten Start von Mortise.</translation>
    </message>
    <message>
      <source>The last edit rebuilt %L1 of %L2 brushes, in %L3 ms.</source>
      <translation>Die letzte Änderung hat %L1 von %L2 Brushes neu gebaut, in %L3 ms.</translation>
    </message>
    <message>
      <source>The layer %1</source>
      <translation>Die Ebene %1</translation>
    </message>
    <message>
      <source>The level</source>
      <translation>Das Level</translation>
    </message>
    <message>
      <source>The level could not be opened.</source>
      <translation>Das Level ließ sich nicht öffnen.</translation>
    </message>
    <message>
      <source>The level or mesh to read</source>
      <translation>Das zu lesende Level oder Mesh</translation>
    </message>
    <message>
      <source>The level or mesh to read: %1</source>
      <translation>Das zu lesende Level oder Mesh: %1</translation>
    </message>
    <message>
      <source>The level was not exported. Any older file is as it was.</source>
      <translation>Das Level wurde nicht exportiert. Eine ältere Datei ist unverändert.</translation>
    </message>
    <message>
      <source>The level was not saved.</source>
      <translation>Das Level wurde nicht gespeichert.</translation>
    </message>
    <message>
      <source>The level was not saved. Any older file is as it was.</source>
      <translation>Das Level wurde nicht gespeichert. Eine ältere Datei ist unverändert.</translation>
    </message>
    <message>
      <source>The level's export settings cannot be used.</source>
      <translation>Die Exporteinstellungen des Levels sind unbrauchbar.</translation>
    </message>
    <message>
      <source>The level's own lights shine in shaded views</source>
      <translation>Die Lichter des Levels leuchten in schattierten Ansichten</translation>
    </message>
    <message>
      <source>The lightmap's side in texels (default: 1024)</source>
      <translation>Die Seite der Lightmap in Texeln (Vorgabe: 1024)</translation>
    </message>
    <message>
      <source>The manual is not in %1.</source>
      <translation>Das Handbuch liegt nicht in %1.</translation>
    </message>
    <message>
      <source>The metres that one repeat covers, across and down</source>
      <translation>Die Meter, die eine Wiederholung bedeckt, waagerecht und senkrecht</translation>
    </message>
    <message>
      <source>The metres that one repeat of the image covers</source>
      <translation>Die Meter, die eine Wiederholung des Bildes bedeckt</translation>
    </message>
    <message>
      <source>The name must end in .mortise. Other formats are under File &gt; Export.</source>
      <translation>Der Name muss auf .mortise enden. Andere Formate gibt es unter Datei &gt; Exportieren.</translation>
    </message>
    <message>
      <source>The pasted text</source>
      <translation>Der eingefügte Text</translation>
    </message>
    <message>
      <source>The points, as the scene file spells them. They can be dragged in the viewport too.</source>
      <translation>Die Punkte, wie die Szenendatei sie schreibt. Sie lassen sich auch in der Ansicht ziehen.</translation>
    </message>
    <message>
      <source>The prefabs of %1 are left out. %2</source>
      <translation>Die Prefabs von %1 werden ausgelassen. %2</translation>
    </message>
    <message>
      <source>The result is empty.</source>
      <translation>Das Ergebnis ist leer.</translation>
    </message>
    <message>
      <source>The same nodes as last time</source>
      <translation>Dieselben Knoten wie zuletzt</translation>
    </message>
    <message>
      <source>The second solid</source>
      <translation>Der zweite Körper</translation>
    </message>
    <message>
      <source>The selection</source>
      <translation>Die Auswahl</translation>
    </message>
    <message>
      <source>The selection, or what you draw next, adds solid</source>
      <translation>Die Auswahl oder die nächste Form fügt Masse hinzu</translation>
    </message>
    <message>
      <source>The selection, or what you draw next, carves what comes before it</source>
      <translation>Die Auswahl oder die nächste Form schneidet aus, was vor ihr kommt</translation>
    </message>
    <message>
      <source>The selection, or what you draw next, keeps only what lies within it</source>
      <translation>Die Auswahl oder die nächste Form behält nur, was in ihr liegt</translation>
    </message>
    <message>
      <source>The viewports need OpenGL 3.3, which this display does not offer. Install your graphics driver, or Mesa's software renderer (libgl1-mesa-dri).</source>
      <translation>Die Ansichten brauchen OpenGL 3.3, das diese Anzeige nicht bietet. Installieren Sie Ihren Grafiktreiber oder Mesas Software-Renderer (libgl1-mesa-dri).</translation>
    </message>
    <message>
      <source>The whole level</source>
      <translation>Das ganze Level</translation>
    </message>
    <message>
      <source>The work could not be recovered.</source>
      <translation>Die Arbeit ließ sich nicht wiederherstellen.</translation>
    </message>
    <message>
      <source>The workspace for flying over a planet, and digging it</source>
      <translation>Der Arbeitsbereich zum Überfliegen und Graben eines Planeten</translation>
    </message>
    <message>
      <source>The workspace for making a level</source>
      <translation>Der Arbeitsbereich zum Bauen eines Levels</translation>
    </message>
    <message>
      <source>The workspace for seeing how it is cut: routing tables, BSP trees, problems</source>
      <translation>Der Arbeitsbereich, der zeigt, wie geschnitten wird: Routingtabellen, BSP-Bäume, Probleme</translation>
    </message>
    <message>
      <source>The workspace for shaping voxel terrain</source>
      <translation>Der Arbeitsbereich zum Formen von Voxelgelände</translation>
    </message>
    <message>
      <source>Then</source>
      <translation>Dann</translation>
    </message>
    <message>
      <source>Then click the ground. It becomes a brush under the planet, in the outliner.</source>
      <translation>Klicken Sie dann auf den Boden. In der Gliederung wird daraus ein Brush unter dem Planeten.</translation>
    </message>
    <message>
      <source>Then fly out. Red rings are chunks outside the frustum, and blue ones are below the horizon.</source>
      <translation>Fliegen Sie dann hinaus. Rote Ringe sind Chunks außerhalb des Sichtfelds, blaue liegen unter dem Horizont.</translation>
    </message>
    <message>
      <source>There is a property %1 already.</source>
      <translation>Es gibt schon eine Eigenschaft %1.</translation>
    </message>
    <message>
      <source>There is no workspace “%1”.</source>
      <translation>Es gibt keinen Arbeitsbereich „%1“.</translation>
    </message>
    <message>
      <source>There is not enough memory.</source>
      <translation>Der Speicher reicht nicht aus.</translation>
    </message>
    <message>
      <source>They are lost if you do not.</source>
      <translation>Sonst gehen sie verloren.</translation>
    </message>
    <message>
      <source>Thickness</source>
      <translation>Dicke</translation>
    </message>
    <message>
      <source>This level has no planet yet. Choose one under Preset.</source>
      <translation>Dieses Level hat noch keinen Planeten. Wählen Sie einen unter Vorlage.</translation>
    </message>
    <message>
      <source>This level has no terrain yet. File &gt; Open an Example has one to look at.</source>
      <translation>Dieses Level hat noch kein Gelände. Unter Datei &gt; Beispiel öffnen gibt es eines zum Ansehen.</translation>
    </message>
    <message>
      <source>Those selected in the vertex tool, by one grid step</source>
      <translation>Die im Eckpunktwerkzeug ausgewählten, um einen Rasterschritt</translation>
    </message>
    <message>
      <source>Those selected in the vertex tool, or else all</source>
      <translation>Die im Eckpunktwerkzeug ausgewählten, sonst alle</translation>
    </message>
    <message>
      <source>To</source>
      <translation>Zu</translation>
    </message>
    <message>
      <source>To the grid and to the angle step</source>
      <translation>Am Raster und am Winkelschritt</translation>
    </message>
    <message>
      <source>Tools</source>
      <translation>Werkzeuge</translation>
    </message>
    <message>
      <source>Top</source>
      <translation>Oben</translation>
    </message>
    <message>
      <source>Torus</source>
      <translation>Torus</translation>
    </message>
    <message>
      <source>Transform</source>
      <translation>Transformation</translation>
    </message>
    <message>
      <source>Transvoxel</source>
      <translation>Transvoxel</translation>
    </message>
    <message>
      <source>Triangle mesh</source>
      <translation>Dreiecksnetz</translation>
    </message>
    <message>
      <source>Tube</source>
      <translation>Rohr</translation>
    </message>
    <message>
      <source>Tunnel</source>
      <translation>Tunnel</translation>
    </message>
    <message>
      <source>Turn</source>
      <translation>Drehen</translation>
    </message>
    <message>
      <source>Turn 90° &amp;Left</source>
      <translation>90° nach &amp;links drehen</translation>
    </message>
    <message>
      <source>Turn 90° &amp;Right</source>
      <translation>90° nach &amp;rechts drehen</translation>
    </message>
    <message>
      <source>Turn texture</source>
      <translation>Textur drehen</translation>
    </message>
    <message>
      <source>Type a command</source>
      <translation>Befehl eingeben</translation>
    </message>
    <message>
      <source>Type a distance · Esc: cancel</source>
      <translation>Abstand eintippen · Esc: abbrechen</translation>
    </message>
    <message>
      <source>Type a factor · Esc: cancel</source>
      <translation>Faktor eintippen · Esc: abbrechen</translation>
    </message>
    <message>
      <source>Type a material, air or solid. Clear From to delete a rule.</source>
      <translation>Geben Sie ein Material, air oder solid ein. Ein leeres Von löscht die Regel.</translation>
    </message>
    <message>
      <source>Type an angle · Esc: cancel</source>
      <translation>Winkel eintippen · Esc: abbrechen</translation>
    </message>
    <message>
      <source>Type degrees · Esc: cancel</source>
      <translation>Grad eintippen · Esc: abbrechen</translation>
    </message>
    <message>
      <source>Ungr&amp;oup</source>
      <translation>&amp;Gruppe auflösen</translation>
    </message>
    <message>
      <source>Ungroup</source>
      <translation>Gruppe auflösen</translation>
    </message>
    <message>
      <source>Union</source>
      <translation>Vereinigung</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Einheit</translation>
    </message>
    <message>
      <source>Units of a .map in a metre (default: 32)</source>
      <translation>Einheiten einer .map je Meter (Vorgabe: 32)</translation>
    </message>
    <message>
      <source>Units of the file in a metre (default: 1)</source>
      <translation>Einheiten der Datei je Meter (Vorgabe: 1)</translation>
    </message>
    <message>
      <source>Unknown type</source>
      <translation>Unbekannter Typ</translation>
    </message>
    <message>
      <source>Unlock</source>
      <translation>Entsperren</translation>
    </message>
    <message>
      <source>Unlock all</source>
      <translation>Alles entsperren</translation>
    </message>
    <message>
      <source>Unpac&amp;k Instance</source>
      <translation>Instanz auspac&amp;ken</translation>
    </message>
    <message>
      <source>Unpack</source>
      <translation>Auspacken</translation>
    </message>
    <message>
      <source>Untitled</source>
      <translation>Unbenannt</translation>
    </message>
    <message>
      <source>Up</source>
      <translation>Auf</translation>
    </message>
    <message>
      <source>Up a&amp;xis</source>
      <translation>&amp;Hochachse</translation>
    </message>
    <message>
      <source>Up axis</source>
      <translation>Hochachse</translation>
    </message>
    <message>
      <source>Use Preset</source>
      <translation>Vorlage verwenden</translation>
    </message>
    <message>
      <source>Use at most N threads (default: all cores)</source>
      <translation>Höchstens N Threads verwenden (Vorgabe: alle Kerne)</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Wert</translation>
    </message>
    <message>
      <source>View</source>
      <translation>Ansicht</translation>
    </message>
    <message>
      <source>Views</source>
      <translation>Ansichten</translation>
    </message>
    <message>
      <source>Volume</source>
      <translation>Volumen</translation>
    </message>
    <message>
      <source>Voxel</source>
      <translation>Voxel</translation>
    </message>
    <message>
      <source>W A S D: fly · Q E: down, up · Shift: faster · Wheel: speed, %L1 m/s</source>
      <translation>W A S D: fliegen · Q E: ab, auf · Umschalt: schneller · Rad: Tempo, %L1 m/s</translation>
    </message>
    <message>
      <source>WAD files (*.wad *.WAD)</source>
      <translation>WAD-Dateien (*.wad *.WAD)</translation>
    </message>
    <message>
      <source>Wall</source>
      <translation>Wand</translation>
    </message>
    <message>
      <source>Wavefront OBJ</source>
      <translation>Wavefront OBJ</translation>
    </message>
    <message>
      <source>Wedge</source>
      <translation>Keil</translation>
    </message>
    <message>
      <source>Welcome to Mortise</source>
      <translation>Willkommen bei Mortise</translation>
    </message>
    <message>
      <source>Well</source>
      <translation>Auge</translation>
    </message>
    <message>
      <source>What is hidden stays in the result</source>
      <translation>Ausgeblendetes bleibt im Ergebnis</translation>
    </message>
    <message>
      <source>What is moved, turned or mirrored takes all its textures along</source>
      <translation>Was verschoben, gedreht oder gespiegelt wird, nimmt seine Texturen mit</translation>
    </message>
    <message>
      <source>What is there</source>
      <translation>Was dort ist</translation>
    </message>
    <message>
      <source>What touches it</source>
      <translation>Was ihn berührt</translation>
    </message>
    <message>
      <source>Wheel</source>
      <translation>Rad</translation>
    </message>
    <message>
      <source>Which materials are listed</source>
      <translation>Welche Materialien aufgelistet werden</translation>
    </message>
    <message>
      <source>White</source>
      <translation>Weiß</translation>
    </message>
    <message>
      <source>White edges are the brush's own, amber ones are cuts, and dotted ones only divide it into triangles. Removed pieces are faint, and a red ring marks a sliver.</source>
      <translation>Weiße Kanten gehören dem Brush, gelbe sind Schnitte, gepunktete teilen ihn nur in Dreiecke. Entfernte Stücke sind blass, ein roter Ring markiert einen Splitter.</translation>
    </message>
    <message>
      <source>Width</source>
      <translation>Breite</translation>
    </message>
    <message>
      <source>Wireframe</source>
      <translation>Drahtgitter</translation>
    </message>
    <message>
      <source>With colliders, lightmap UVs, a scale, or only a part</source>
      <translation>Mit Kollisionskörpern, Lightmap-UVs, einem Maßstab oder nur zum Teil</translation>
    </message>
    <message>
      <source>Without --output, nothing is written. A script's lines look like these:</source>
      <translation>Ohne --output wird nichts geschrieben. Die Zeilen eines Skripts sehen so aus:</translation>
    </message>
    <message>
      <source>Working…</source>
      <translation>In Arbeit…</translation>
    </message>
    <message>
      <source>Wrap texture</source>
      <translation>Textur um die Ecke führen</translation>
    </message>
    <message>
      <source>Write light entities as glTF lights (the default)</source>
      <translation>Licht-Entitäten als glTF-Lichter schreiben (Vorgabe)</translation>
    </message>
    <message>
      <source>Write only a square of the planet's ground under the viewer, upright at the origin</source>
      <translation>Nur ein Quadrat des Planetenbodens unter dem Betrachter schreiben, aufrecht am Ursprung</translation>
    </message>
    <message>
      <source>Write the world solid alone, with every face: a closed mesh</source>
      <translation>Nur den Weltkörper schreiben, mit jeder Fläche: ein geschlossenes Mesh</translation>
    </message>
    <message>
      <source>Write them as plain entities</source>
      <translation>Sie als gewöhnliche Entitäten schreiben</translation>
    </message>
    <message>
      <source>Writes the result as glTF, OBJ or STL</source>
      <translation>Schreibt das Ergebnis als glTF, OBJ oder STL</translation>
    </message>
    <message>
      <source>X-ray</source>
      <translation>Röntgen</translation>
    </message>
    <message>
      <source>Y</source>
      <translation>Y</translation>
    </message>
    <message>
      <source>Y, as glTF wants</source>
      <translation>Y, wie glTF es verlangt</translation>
    </message>
    <message>
      <source>Your work was kept as of %1.</source>
      <translation>Ihre Arbeit wurde mit Stand %1 aufbewahrt.</translation>
    </message>
    <message>
      <source>Z</source>
      <translation>Z</translation>
    </message>
    <message>
      <source>Zoom; drag it to pan</source>
      <translation>Zoomen; ziehen verschiebt</translation>
    </message>
    <message>
      <source>\u must be followed by four hexadecimal digits</source>
      <translation>auf \u müssen vier Hexadezimalziffern folgen</translation>
    </message>
    <message>
      <source>a backslash in text must be doubled; in a path, / will do</source>
      <translation>ein Backslash im Text muss verdoppelt werden; in einem Pfad genügt /</translation>
    </message>
    <message>
      <source>a bracket is never closed</source>
      <translation>eine Klammer wird nie geschlossen</translation>
    </message>
    <message>
      <source>a colon</source>
      <translation>ein Doppelpunkt</translation>
    </message>
    <message>
      <source>a comma or %1</source>
      <translation>ein Komma oder %1</translation>
    </message>
    <message>
      <source>a corner such as 7 or 7/2/5</source>
      <translation>eine Ecke wie 7 oder 7/2/5</translation>
    </message>
    <message>
      <source>a face names vertex %1, but %2 come before it</source>
      <translation>eine Fläche nennt Eckpunkt %1, vor ihr stehen aber nur %2</translation>
    </message>
    <message>
      <source>a face needs three vertices or more</source>
      <translation>eine Fläche braucht mindestens drei Eckpunkte</translation>
    </message>
    <message>
      <source>a face of fewer than three vertices is left out</source>
      <translation>eine Fläche mit weniger als drei Eckpunkten wird ausgelassen</translation>
    </message>
    <message>
      <source>a face or "}"</source>
      <translation>eine Fläche oder "}"</translation>
    </message>
    <message>
      <source>a face, brushDef or patchDef</source>
      <translation>eine Fläche, brushDef oder patchDef</translation>
    </message>
    <message>
      <source>a field's name in double quotes</source>
      <translation>ein Feldname in doppelten Anführungszeichen</translation>
    </message>
    <message>
      <source>a file that is watched cannot be the output too</source>
      <translation>eine überwachte Datei kann nicht zugleich die Ausgabe sein</translation>
    </message>
    <message>
      <source>a finite number</source>
      <translation>eine endliche Zahl</translation>
    </message>
    <message>
      <source>a group lies within itself, and is put in the top list</source>
      <translation>eine Gruppe liegt in sich selbst und kommt in die oberste Liste</translation>
    </message>
    <message>
      <source>a heightmap may have "file" or "expression", but not both</source>
      <translation>eine Höhenkarte darf "file" oder "expression" haben, aber nicht beides</translation>
    </message>
    <message>
      <source>a key in quotes, a brush or "}"</source>
      <translation>ein Schlüssel in Anführungszeichen, ein Brush oder "}"</translation>
    </message>
    <message>
      <source>a list in [ ]</source>
      <translation>eine Liste in [ ]</translation>
    </message>
    <message>
      <source>a list of %1 numbers</source>
      <translation>eine Liste von %1 Zahlen</translation>
    </message>
    <message>
      <source>a name</source>
      <translation>ein Name</translation>
    </message>
    <message>
      <source>a node has no "type"</source>
      <translation>ein Knoten hat kein "type"</translation>
    </message>
    <message>
      <source>a number</source>
      <translation>eine Zahl</translation>
    </message>
    <message>
      <source>a number is out of range</source>
      <translation>eine Zahl liegt außerhalb des Bereichs</translation>
    </message>
    <message>
      <source>a number, a name or "(" is needed, but %1</source>
      <translation>eine Zahl, ein Name oder "(" ist nötig, aber %1</translation>
    </message>
    <message>
      <source>a patch is left out: %1</source>
      <translation>ein Patch wird ausgelassen: %1</translation>
    </message>
    <message>
      <source>a piece of this planet's ground can be at most %1 m wide</source>
      <translation>ein Bodenstück dieses Planeten kann höchstens %1 m breit sein</translation>
    </message>
    <message>
      <source>a point of an outline is two numbers, or three with an arc</source>
      <translation>ein Punkt eines Umrisses besteht aus zwei Zahlen, mit Bogen aus drei</translation>
    </message>
    <message>
      <source>a prefab needs a name</source>
      <translation>ein Prefab braucht einen Namen</translation>
    </message>
    <message>
      <source>a quote is never closed</source>
      <translation>ein Anführungszeichen wird nie geschlossen</translation>
    </message>
    <message>
      <source>a repeat must cover some length</source>
      <translation>eine Wiederholung muss eine Länge haben</translation>
    </message>
    <message>
      <source>a rule needs "from" and "to", each a material or "air"</source>
      <translation>eine Regel braucht "from" und "to", jeweils ein Material oder "air"</translation>
    </message>
    <message>
      <source>a sharpness in "creases" must be 0 or more</source>
      <translation>eine Schärfe in "creases" muss 0 oder mehr sein</translation>
    </message>
    <message>
      <source>a texture's name</source>
      <translation>ein Texturname</translation>
    </message>
    <message>
      <source>a type such as float</source>
      <translation>ein Typ wie float</translation>
    </message>
    <message>
      <source>a whole number from 0</source>
      <translation>eine ganze Zahl ab 0</translation>
    </message>
    <message>
      <source>add</source>
      <translation>addieren</translation>
    </message>
    <message>
      <source>an instance places the prefab %1, which is not in the scene</source>
      <translation>eine Instanz platziert das Prefab %1, das nicht in der Szene ist</translation>
    </message>
    <message>
      <source>an intersecting brush cannot be split in two, since nothing lies in both halves</source>
      <translation>ein schneidender Brush lässt sich nicht teilen, da nichts in beiden Hälften liegt</translation>
    </message>
    <message>
      <source>an object in { }</source>
      <translation>ein Objekt in { }</translation>
    </message>
    <message>
      <source>an operation has no "type"</source>
      <translation>eine Operation hat kein "type"</translation>
    </message>
    <message>
      <source>bends too tightly for the profile</source>
      <translation>biegt für das Profil zu eng ab</translation>
    </message>
    <message>
      <source>both sides</source>
      <translation>beide Seiten</translation>
    </message>
    <message>
      <source>cannot write in this folder</source>
      <translation>in diesen Ordner kann nicht geschrieben werden</translation>
    </message>
    <message>
      <source>choose a format that holds meshes, such as .glb</source>
      <translation>wählen Sie ein Format für Meshes, etwa .glb</translation>
    </message>
    <message>
      <source>choose a material to paint with</source>
      <translation>wählen Sie ein Material zum Malen</translation>
    </message>
    <message>
      <source>choose a material to paint with in the Materials panel, or Alt+click a face</source>
      <translation>wählen Sie im Bereich Materialien ein Material zum Malen, oder Alt+klicken Sie eine Fläche an</translation>
    </message>
    <message>
      <source>column %1</source>
      <translation>Spalte %1</translation>
    </message>
    <message>
      <source>creases left out, as they are no edges of the cage: %1</source>
      <translation>Knicke ausgelassen, da keine Kanten des Käfigs: %1</translation>
    </message>
    <message>
      <source>crosses or touches itself</source>
      <translation>kreuzt oder berührt sich selbst</translation>
    </message>
    <message>
      <source>crosses the axis</source>
      <translation>kreuzt die Achse</translation>
    </message>
    <message>
      <source>cut away</source>
      <translation>fällt weg</translation>
    </message>
    <message>
      <source>difference is A less B</source>
      <translation>difference ist A ohne B</translation>
    </message>
    <message>
      <source>drop a material on a face that is not locked</source>
      <translation>legen Sie ein Material auf einer nicht gesperrten Fläche ab</translation>
    </message>
    <message>
      <source>expected %1, but found %2</source>
      <translation>erwartet: %1, gefunden: %2</translation>
    </message>
    <message>
      <source>expected %1, but the file ends</source>
      <translation>erwartet: %1, aber die Datei endet</translation>
    </message>
    <message>
      <source>expected %1, but the text ends; it may have been cut short</source>
      <translation>erwartet: %1, aber der Text endet; er ist vielleicht abgeschnitten</translation>
    </message>
    <message>
      <source>expected %1, found %2</source>
      <translation>erwartet: %1, gefunden: %2</translation>
    </message>
    <message>
      <source>face %1 names vertex %2, both counted from 0, but there are %3 vertices</source>
      <translation>Fläche %1 nennt Eckpunkt %2, beide ab 0 gezählt, aber es gibt %3 Eckpunkte</translation>
    </message>
    <message>
      <source>face %1, counted from 0, has %2 for a count or a vertex</source>
      <translation>Fläche %1, ab 0 gezählt, hat %2 als Anzahl oder Eckpunkt</translation>
    </message>
    <message>
      <source>faces moved by under 0.1 mm to close hairline gaps: %1</source>
      <translation>um unter 0,1 mm verschobene Flächen, um Haarrisse zu schließen: %1</translation>
    </message>
    <message>
      <source>faces turned: %1</source>
      <translation>Flächen umgedreht: %1</translation>
    </message>
    <message>
      <source>first select a face of the cage with the vertex tool</source>
      <translation>wählen Sie zuerst mit dem Eckpunktwerkzeug eine Fläche des Käfigs aus</translation>
    </message>
    <message>
      <source>gives more faces than the limit of 100,000 a shape</source>
      <translation>ergibt mehr Flächen als die Grenze von 100.000 je Form</translation>
    </message>
    <message>
      <source>gives more faces than the limit of 4,096 a brush</source>
      <translation>ergibt mehr Flächen als die Grenze von 4.096 je Brush</translation>
    </message>
    <message>
      <source>glTF</source>
      <translation>glTF</translation>
    </message>
    <message>
      <source>glTF and FBX</source>
      <translation>glTF und FBX</translation>
    </message>
    <message>
      <source>grouping would change the result: a node between these in the list cuts or fills them, so select it too</source>
      <translation>Gruppieren würde das Ergebnis ändern: Ein Knoten dazwischen schneidet oder füllt diese, wählen Sie ihn also mit aus</translation>
    </message>
    <message>
      <source>has an arc of more than 359 degrees</source>
      <translation>hat einen Bogen von mehr als 359 Grad</translation>
    </message>
    <message>
      <source>has more points than the limit of 2,048</source>
      <translation>hat mehr Punkte als die Grenze von 2.048</translation>
    </message>
    <message>
      <source>has the wrong type</source>
      <translation>hat den falschen Typ</translation>
    </message>
    <message>
      <source>holes filled: %1</source>
      <translation>Löcher gefüllt: %1</translation>
    </message>
    <message>
      <source>intersect</source>
      <translation>schneiden</translation>
    </message>
    <message>
      <source>is no parameter of this shape</source>
      <translation>ist kein Parameter dieser Form</translation>
    </message>
    <message>
      <source>it cannot be a solid, so it has no inside to fill</source>
      <translation>es kann kein Körper sein und hat daher kein Inneres zum Füllen</translation>
    </message>
    <message>
      <source>it cannot be put inside itself</source>
      <translation>es lässt sich nicht in sich selbst legen</translation>
    </message>
    <message>
      <source>it cannot be read: %1</source>
      <translation>nicht lesbar: %1</translation>
    </message>
    <message>
      <source>it cannot be written: %1</source>
      <translation>nicht beschreibbar: %1</translation>
    </message>
    <message>
      <source>it cannot be written: %1 is not a plain file</source>
      <translation>nicht beschreibbar: %1 ist keine gewöhnliche Datei</translation>
    </message>
    <message>
      <source>it encloses no volume</source>
      <translation>es umschließt kein Volumen</translation>
    </message>
    <message>
      <source>it has no faces</source>
      <translation>es hat keine Flächen</translation>
    </message>
    <message>
      <source>it is an open sheet, with no inside</source>
      <translation>es ist ein offenes Blatt ohne Inneres</translation>
    </message>
    <message>
      <source>it is damaged, or of another format: %1</source>
      <translation>beschädigt oder in einem anderen Format: %1</translation>
    </message>
    <message>
      <source>it is made for the interface %1, and this version of Mortise has %2</source>
      <translation>es ist für die Schnittstelle %1 gebaut, diese Version von Mortise hat aber %2</translation>
    </message>
    <message>
      <source>it is no image that can be read: %1</source>
      <translation>kein lesbares Bild: %1</translation>
    </message>
    <message>
      <source>it is not a plain file</source>
      <translation>es ist keine gewöhnliche Datei</translation>
    </message>
    <message>
      <source>it is not a plugin</source>
      <translation>es ist kein Plugin</translation>
    </message>
    <message>
      <source>it is too large for memory: at %1 × %2 × %3 voxels, its surface passes the limit of %4 triangles or %5 chunks. Make "voxel" larger or "size" smaller</source>
      <translation>zu groß für den Speicher: Bei %1 × %2 × %3 Voxeln überschreitet die Oberfläche die Grenze von %4 Dreiecken oder %5 Chunks. Vergrößern Sie "voxel" oder verkleinern Sie "size"</translation>
    </message>
    <message>
      <source>it is too large for memory: it passes the limit of %1 voxels a side. Make "voxel" larger or "size" smaller</source>
      <translation>zu groß für den Speicher: Die Grenze sind %1 Voxel je Seite. Vergrößern Sie "voxel" oder verkleinern Sie "size"</translation>
    </message>
    <message>
      <source>it may have "file", or "vertices" and "faces", but not both</source>
      <translation>es darf "file" oder "vertices" und "faces" haben, aber nicht beides</translation>
    </message>
    <message>
      <source>it needs "file", or "vertices" and "faces"</source>
      <translation>es braucht "file" oder "vertices" und "faces"</translation>
    </message>
    <message>
      <source>it needs a name, and either pieces or copies</source>
      <translation>es braucht einen Namen und entweder Stücke oder Kopien</translation>
    </message>
    <message>
      <source>it needs an extension, and a way to read or write</source>
      <translation>es braucht eine Dateiendung und eine Lese- oder Schreibfunktion</translation>
    </message>
    <message>
      <source>it passes the limit of %1 GB a file</source>
      <translation>es überschreitet die Grenze von %1 GB je Datei</translation>
    </message>
    <message>
      <source>it passes the limit of %1 entries a WAD</source>
      <translation>es überschreitet die Grenze von %1 Einträgen je WAD</translation>
    </message>
    <message>
      <source>it passes the limit of %1 materials a volume</source>
      <translation>es überschreitet die Grenze von %1 Materialien je Volumen</translation>
    </message>
    <message>
      <source>it passes the limit of %1 points a hull</source>
      <translation>es überschreitet die Grenze von %1 Punkten je Hülle</translation>
    </message>
    <message>
      <source>it passes the limit of %1 texels an image</source>
      <translation>es überschreitet die Grenze von %1 Texeln je Bild</translation>
    </message>
    <message>
      <source>it passes the limit of %1 triangles a mesh</source>
      <translation>es überschreitet die Grenze von %1 Dreiecken je Mesh</translation>
    </message>
    <message>
      <source>its cage has no proper face, or over 65,535 edges at a face or a vertex</source>
      <translation>sein Käfig hat keine echte Fläche oder über 65.535 Kanten an einer Fläche oder Ecke</translation>
    </message>
    <message>
      <source>its companion %1 cannot be written: %2</source>
      <translation>die Begleitdatei %1 ist nicht beschreibbar: %2</translation>
    </message>
    <message>
      <source>its folder does not exist</source>
      <translation>ihr Ordner existiert nicht</translation>
    </message>
    <message>
      <source>its header claims more than the file holds: it ends too soon, after %1 bytes</source>
      <translation>der Dateikopf nennt mehr, als die Datei enthält: sie endet zu früh, nach %1 Bytes</translation>
    </message>
    <message>
      <source>its name is taken</source>
      <translation>sein Name ist vergeben</translation>
    </message>
    <message>
      <source>leaves no hole</source>
      <translation>lässt kein Loch übrig</translation>
    </message>
    <message>
      <source>level %1</source>
      <translation>Stufe %1</translation>
    </message>
    <message>
      <source>line %1</source>
      <translation>Zeile %1</translation>
    </message>
    <message>
      <source>line %1, column %2</source>
      <translation>Zeile %1, Spalte %2</translation>
    </message>
    <message>
      <source>made a copy with no size</source>
      <translation>hat eine Kopie ohne Größe erzeugt</translation>
    </message>
    <message>
      <source>made a face with no plane</source>
      <translation>hat eine Fläche ohne Ebene erzeugt</translation>
    </message>
    <message>
      <source>material %1: "color" holds a number that is not finite</source>
      <translation>Material %1: "color" enthält eine nicht endliche Zahl</translation>
    </message>
    <message>
      <source>material %1: "textureScale" must be above 0</source>
      <translation>Material %1: "textureScale" muss über 0 liegen</translation>
    </message>
    <message>
      <source>material %1: %2 must be from 0 to 1</source>
      <translation>Material %1: %2 muss zwischen 0 und 1 liegen</translation>
    </message>
    <message>
      <source>meshes, curved surfaces and what meshes cut have no convex pieces, and get a collider of triangles</source>
      <translation>Meshes, gekrümmte Flächen und was Meshes schneiden, haben keine konvexen Stücke und erhalten einen Kollisionskörper aus Dreiecken</translation>
    </message>
    <message>
      <source>must be 0, or at least 0.001</source>
      <translation>muss 0 oder mindestens 0.001 sein</translation>
    </message>
    <message>
      <source>must be a multiple of 4 for so flat a tube</source>
      <translation>muss bei einem so flachen Rohr ein Vielfaches von 4 sein</translation>
    </message>
    <message>
      <source>must give each step between 0.01 and 180 degrees</source>
      <translation>muss jeder Stufe 0.01 bis 180 Grad geben</translation>
    </message>
    <message>
      <source>near vertices welded: %1</source>
      <translation>nahe Eckpunkte verschweißt: %1</translation>
    </message>
    <message>
      <source>needs three corners that are not in line</source>
      <translation>braucht drei Ecken, die nicht auf einer Linie liegen</translation>
    </message>
    <message>
      <source>needs two points, or three if it is closed</source>
      <translation>braucht zwei Punkte, geschlossen drei</translation>
    </message>
    <message>
      <source>neither the top list nor a prefab can be given a parent</source>
      <translation>weder die oberste Liste noch ein Prefab kann einen Elternknoten erhalten</translation>
    </message>
    <message>
      <source>no brush is selected</source>
      <translation>kein Brush ist ausgewählt</translation>
    </message>
    <message>
      <source>no brush or mesh is selected</source>
      <translation>kein Brush und kein Mesh ist ausgewählt</translation>
    </message>
    <message>
      <source>no generated shape or array is selected</source>
      <translation>keine generierte Form und keine Reihe ist ausgewählt</translation>
    </message>
    <message>
      <source>no group is selected</source>
      <translation>keine Gruppe ist ausgewählt</translation>
    </message>
    <message>
      <source>no instance of a prefab is selected</source>
      <translation>keine Instanz eines Prefabs ist ausgewählt</translation>
    </message>
    <message>
      <source>no model is selected</source>
      <translation>kein Modell ist ausgewählt</translation>
    </message>
    <message>
      <source>no node has the id %1</source>
      <translation>kein Knoten hat die ID %1</translation>
    </message>
    <message>
      <source>no node outside a prefab has the id or the name %1</source>
      <translation>kein Knoten außerhalb eines Prefabs hat die ID oder den Namen %1</translation>
    </message>
    <message>
      <source>no prefab is being edited</source>
      <translation>kein Prefab wird bearbeitet</translation>
    </message>
    <message>
      <source>no selected edge can be sharper</source>
      <translation>keine ausgewählte Kante kann schärfer werden</translation>
    </message>
    <message>
      <source>no selected edge is a crease</source>
      <translation>keine ausgewählte Kante ist ein Knick</translation>
    </message>
    <message>
      <source>no solid brush is selected</source>
      <translation>kein massiver Brush ist ausgewählt</translation>
    </message>
    <message>
      <source>no subdivision surface is selected</source>
      <translation>keine Unterteilungsfläche ist ausgewählt</translation>
    </message>
    <message>
      <source>no texture was found for %1 of %2 materials: %3</source>
      <translation>für %1 von %2 Materialien wurde keine Textur gefunden: %3</translation>
    </message>
    <message>
      <source>no texture was found for material %1</source>
      <translation>für das Material %1 wurde keine Textur gefunden</translation>
    </message>
    <message>
      <source>node</source>
      <translation>Knoten</translation>
    </message>
    <message>
      <source>node %1 has more than one parent</source>
      <translation>Knoten %1 hat mehr als einen Elternknoten</translation>
    </message>
    <message>
      <source>nodes of the unknown type %1 are kept, but are no part of the result</source>
      <translation>Knoten des unbekannten Typs %1 bleiben erhalten, gehören aber nicht zum Ergebnis</translation>
    </message>
    <message>
      <source>nothing is selected</source>
      <translation>nichts ist ausgewählt</translation>
    </message>
    <message>
      <source>nothing more</source>
      <translation>nichts weiter</translation>
    </message>
    <message>
      <source>one of + - * / ^ is needed, but %1</source>
      <translation>eines von + - * / ^ ist nötig, aber %1</translation>
    </message>
    <message>
      <source>only brushes with the same operation can be merged</source>
      <translation>nur Brushes mit derselben Operation lassen sich vereinen</translation>
    </message>
    <message>
      <source>only groups and models hold children</source>
      <translation>nur Gruppen und Modelle enthalten Kinder</translation>
    </message>
    <message>
      <source>operation %1 (%2)</source>
      <translation>Operation %1 (%2)</translation>
    </message>
    <message>
      <source>passes the limit on coordinates</source>
      <translation>überschreitet die Koordinatengrenze</translation>
    </message>
    <message>
      <source>puts every copy in one place</source>
      <translation>setzt alle Kopien an dieselbe Stelle</translation>
    </message>
    <message>
      <source>reading was cancelled</source>
      <translation>das Lesen wurde abgebrochen</translation>
    </message>
    <message>
      <source>select a brush first</source>
      <translation>wählen Sie zuerst einen Brush aus</translation>
    </message>
    <message>
      <source>select a brush or a face first</source>
      <translation>wählen Sie zuerst einen Brush oder eine Fläche aus</translation>
    </message>
    <message>
      <source>select a face or a brush that shows in the result</source>
      <translation>wählen Sie eine Fläche oder einen Brush aus, der im Ergebnis zu sehen ist</translation>
    </message>
    <message>
      <source>select at least two brushes</source>
      <translation>wählen Sie mindestens zwei Brushes aus</translation>
    </message>
    <message>
      <source>select both ends of an edge</source>
      <translation>wählen Sie beide Enden einer Kante aus</translation>
    </message>
    <message>
      <source>select what is to stay in view first</source>
      <translation>wählen Sie zuerst aus, was sichtbar bleiben soll</translation>
    </message>
    <message>
      <source>standard output cannot be written to</source>
      <translation>die Standardausgabe ist nicht beschreibbar</translation>
    </message>
    <message>
      <source>start on the ground or on a surface</source>
      <translation>beginnen Sie auf dem Boden oder auf einer Oberfläche</translation>
    </message>
    <message>
      <source>subtract</source>
      <translation>subtrahieren</translation>
    </message>
    <message>
      <source>text in double quotes</source>
      <translation>Text in doppelten Anführungszeichen</translation>
    </message>
    <message>
      <source>text in quotes</source>
      <translation>Text in Anführungszeichen</translation>
    </message>
    <message>
      <source>text lacks its closing quote</source>
      <translation>dem Text fehlt das schließende Anführungszeichen</translation>
    </message>
    <message>
      <source>text lacks its closing quote; the file may have been cut short</source>
      <translation>dem Text fehlt das schließende Anführungszeichen; die Datei ist vielleicht abgeschnitten</translation>
    </message>
    <message>
      <source>that would leave no size</source>
      <translation>das ließe keine Größe übrig</translation>
    </message>
    <message>
      <source>that would pass the limit of %1 m from the origin</source>
      <translation>das überschritte die Grenze von %1 m ab dem Ursprung</translation>
    </message>
    <message>
      <source>the automata pass the limit of %1 generations in all; a "smooth" among "children" counts as 4</source>
      <translation>die Automaten überschreiten die Grenze von insgesamt %1 Generationen; ein "smooth" unter "children" zählt als 4</translation>
    </message>
    <message>
      <source>the back</source>
      <translation>die Rückseite</translation>
    </message>
    <message>
      <source>the cell size must be 1 m or more</source>
      <translation>die Zellengröße muss mindestens 1 m sein</translation>
    </message>
    <message>
      <source>the expression ends</source>
      <translation>der Ausdruck endet</translation>
    </message>
    <message>
      <source>the expression is too long or too deeply nested</source>
      <translation>der Ausdruck ist zu lang oder zu tief verschachtelt</translation>
    </message>
    <message>
      <source>the file ends before its directory does</source>
      <translation>die Datei endet vor ihrem Verzeichnis</translation>
    </message>
    <message>
      <source>the file ends inside quotes; it may have been cut short</source>
      <translation>die Datei endet in Anführungszeichen; sie ist vielleicht abgeschnitten</translation>
    </message>
    <message>
      <source>the file ends too soon</source>
      <translation>die Datei endet zu früh</translation>
    </message>
    <message>
      <source>the file ends too soon, after %1 bytes</source>
      <translation>die Datei endet zu früh, nach %1 Bytes</translation>
    </message>
    <message>
      <source>the file ends within a face</source>
      <translation>die Datei endet mitten in einer Fläche</translation>
    </message>
    <message>
      <source>the file has no faces</source>
      <translation>die Datei hat keine Flächen</translation>
    </message>
    <message>
      <source>the file has not been read</source>
      <translation>die Datei wurde nicht gelesen</translation>
    </message>
    <message>
      <source>the file holds no entity and no brush</source>
      <translation>die Datei enthält keine Entität und keinen Brush</translation>
    </message>
    <message>
      <source>the file is empty</source>
      <translation>die Datei ist leer</translation>
    </message>
    <message>
      <source>the file needs a name</source>
      <translation>die Datei braucht einen Namen</translation>
    </message>
    <message>
      <source>the front</source>
      <translation>die Vorderseite</translation>
    </message>
    <message>
      <source>the generators make more faces than the limit of %1</source>
      <translation>die Generatoren erzeugen mehr Flächen als die Grenze von %1</translation>
    </message>
    <message>
      <source>the glTF data could not be put together</source>
      <translation>die glTF-Daten ließen sich nicht zusammenstellen</translation>
    </message>
    <message>
      <source>the ground there is too high or too deep for a level</source>
      <translation>der Boden liegt dort zu hoch oder zu tief für ein Level</translation>
    </message>
    <message>
      <source>the id %1 is taken</source>
      <translation>die ID %1 ist vergeben</translation>
    </message>
    <message>
      <source>the id %1 is used twice</source>
      <translation>die ID %1 kommt zweimal vor</translation>
    </message>
    <message>
      <source>the image of the material %1 is inside the file, and is not used</source>
      <translation>das Bild des Materials %1 liegt in der Datei und wird nicht verwendet</translation>
    </message>
    <message>
      <source>the index %1 is past the end of the list, which is %2</source>
      <translation>der Index %1 liegt hinter dem Ende der Liste, das bei %2 ist</translation>
    </message>
    <message>
      <source>the level passes glTF's limit of 4 GB</source>
      <translation>das Level überschreitet die glTF-Grenze von 4 GB</translation>
    </message>
    <message>
      <source>the lightmap size must be from %1 to %2</source>
      <translation>die Lightmap-Größe muss zwischen %1 und %2 liegen</translation>
    </message>
    <message>
      <source>the material library %1 is missing</source>
      <translation>die Materialbibliothek %1 fehlt</translation>
    </message>
    <message>
      <source>the merged brush would have too many faces</source>
      <translation>der vereinte Brush hätte zu viele Flächen</translation>
    </message>
    <message>
      <source>the name of its parameter %1 is taken</source>
      <translation>der Name seines Parameters %1 ist vergeben</translation>
    </message>
    <message>
      <source>the nesting is deeper than the limit of %1</source>
      <translation>die Verschachtelung ist tiefer als die Grenze von %1</translation>
    </message>
    <message>
      <source>the node is no longer in the scene</source>
      <translation>der Knoten ist nicht mehr in der Szene</translation>
    </message>
    <message>
      <source>the octaves must be a whole number from 1 to %1</source>
      <translation>die Oktaven müssen eine ganze Zahl von 1 bis %1 sein</translation>
    </message>
    <message>
      <source>the operation of the unknown type %1 is kept, but does nothing</source>
      <translation>die Operation des unbekannten Typs %1 bleibt erhalten, bewirkt aber nichts</translation>
    </message>
    <message>
      <source>the plane cuts no selected brush</source>
      <translation>die Ebene schneidet keinen ausgewählten Brush</translation>
    </message>
    <message>
      <source>the plugin</source>
      <translation>das Plugin</translation>
    </message>
    <message>
      <source>the prefab %1 contains itself: %2</source>
      <translation>das Prefab %1 enthält sich selbst: %2</translation>
    </message>
    <message>
      <source>the prefab %1 is in use</source>
      <translation>das Prefab %1 wird verwendet</translation>
    </message>
    <message>
      <source>the scale must be from 0.000001 to 1000000</source>
      <translation>der Maßstab muss zwischen 0.000001 und 1000000 liegen</translation>
    </message>
    <message>
      <source>the scene has version %1, and needs a newer Mortise</source>
      <translation>die Szene hat Version %1 und braucht ein neueres Mortise</translation>
    </message>
    <message>
      <source>the selection is locked</source>
      <translation>die Auswahl ist gesperrt</translation>
    </message>
    <message>
      <source>the texture %1 cannot be read, and is left out</source>
      <translation>die Textur %1 ist nicht lesbar und wird ausgelassen</translation>
    </message>
    <message>
      <source>the texture %1 of material %2 is missing</source>
      <translation>die Textur %1 des Materials %2 fehlt</translation>
    </message>
    <message>
      <source>the texture folder %1 does not exist</source>
      <translation>der Texturordner %1 existiert nicht</translation>
    </message>
    <message>
      <source>the top list cannot be removed</source>
      <translation>die oberste Liste lässt sich nicht entfernen</translation>
    </message>
    <message>
      <source>the top list has no values, and a prefab has only "passThrough"</source>
      <translation>die oberste Liste hat keine Werte, und ein Prefab hat nur "passThrough"</translation>
    </message>
    <message>
      <source>the vertices do not have the properties x, y and z</source>
      <translation>den Eckpunkten fehlen die Eigenschaften x, y und z</translation>
    </message>
    <message>
      <source>the viewer is at the point that it looks at</source>
      <translation>der Betrachter steht auf dem Punkt, auf den er blickt</translation>
    </message>
    <message>
      <source>there are more brushes than the limit of %1, with instances expanded</source>
      <translation>mit aufgelösten Instanzen gibt es mehr Brushes als die Grenze von %1</translation>
    </message>
    <message>
      <source>there are more faces than the limit of %1, with instances expanded</source>
      <translation>mit aufgelösten Instanzen gibt es mehr Flächen als die Grenze von %1</translation>
    </message>
    <message>
      <source>there are more nodes than the limit of %1, with instances expanded</source>
      <translation>mit aufgelösten Instanzen gibt es mehr Knoten als die Grenze von %1</translation>
    </message>
    <message>
      <source>there are more planets than the limit of %1, with instances expanded</source>
      <translation>mit aufgelösten Instanzen gibt es mehr Planeten als die Grenze von %1</translation>
    </message>
    <message>
      <source>there are more properties and options than the limit of %1, with those of bases</source>
      <translation>mit denen der Basisklassen gibt es mehr Eigenschaften und Optionen als die Grenze von %1</translation>
    </message>
    <message>
      <source>there are more volumes than the limit of %1, with instances expanded</source>
      <translation>mit aufgelösten Instanzen gibt es mehr Volumen als die Grenze von %1</translation>
    </message>
    <message>
      <source>there are no nodes to add</source>
      <translation>es gibt keine Knoten zum Hinzufügen</translation>
    </message>
    <message>
      <source>there is %1</source>
      <translation>dort steht %1</translation>
    </message>
    <message>
      <source>there is a prefab %1 already</source>
      <translation>es gibt schon ein Prefab %1</translation>
    </message>
    <message>
      <source>there is no base class %1</source>
      <translation>es gibt keine Basisklasse %1</translation>
    </message>
    <message>
      <source>there is no material %1</source>
      <translation>es gibt kein Material %1</translation>
    </message>
    <message>
      <source>there is no planet</source>
      <translation>es gibt keinen Planeten</translation>
    </message>
    <message>
      <source>there is no prefab %1</source>
      <translation>es gibt kein Prefab %1</translation>
    </message>
    <message>
      <source>there is no such file to watch</source>
      <translation>die zu überwachende Datei gibt es nicht</translation>
    </message>
    <message>
      <source>there is no version %1 of the scene file</source>
      <translation>es gibt keine Version %1 der Szenendatei</translation>
    </message>
    <message>
      <source>there is not enough memory</source>
      <translation>der Speicher reicht nicht aus</translation>
    </message>
    <message>
      <source>there is nothing to redo</source>
      <translation>es gibt nichts wiederherzustellen</translation>
    </message>
    <message>
      <source>there is nothing to repeat</source>
      <translation>es gibt nichts zu wiederholen</translation>
    </message>
    <message>
      <source>there is nothing to undo</source>
      <translation>es gibt nichts rückgängig zu machen</translation>
    </message>
    <message>
      <source>this face follows the shape's parameters; use its handles, or convert it to brushes</source>
      <translation>diese Fläche folgt den Parametern der Form; nutzen Sie deren Griffe oder wandeln Sie sie in Brushes um</translation>
    </message>
    <message>
      <source>this is no WAD2 or WAD3 file</source>
      <translation>dies ist keine WAD2- oder WAD3-Datei</translation>
    </message>
    <message>
      <source>this is not a Mortise scene: "mortise": %1 is missing</source>
      <translation>dies ist keine Mortise-Szene: "mortise": %1 fehlt</translation>
    </message>
    <message>
      <source>this is not a PLY file: it does not start with "ply"</source>
      <translation>dies ist keine PLY-Datei: Sie beginnt nicht mit "ply"</translation>
    </message>
    <message>
      <source>this kind of file cannot be read as a mesh; these can: %1</source>
      <translation>diese Dateiart lässt sich nicht als Mesh lesen; möglich sind: %1</translation>
    </message>
    <message>
      <source>this kind of file cannot be read; these can: %1</source>
      <translation>diese Dateiart lässt sich nicht lesen; möglich sind: %1</translation>
    </message>
    <message>
      <source>this kind of file cannot be written; these can: %1</source>
      <translation>diese Dateiart lässt sich nicht schreiben; möglich sind: %1</translation>
    </message>
    <message>
      <source>true or false</source>
      <translation>true oder false</translation>
    </message>
    <message>
      <source>turns back on itself</source>
      <translation>kehrt in sich selbst zurück</translation>
    </message>
    <message>
      <source>ungrouping %1 would change the result, since its parts would act on other nodes</source>
      <translation>das Auflösen von %1 würde das Ergebnis ändern, da seine Teile auf andere Knoten wirkten</translation>
    </message>
    <message>
      <source>vertex %1, counted from 0, is out of range: %2</source>
      <translation>Eckpunkt %1, ab 0 gezählt, liegt außerhalb des Bereichs: %2</translation>
    </message>
    <message>
      <source>warning: %1</source>
      <translation>Warnung: %1</translation>
    </message>
    <message>
      <source>wrote %1; waiting for changes</source>
      <translation>%1 geschrieben; warte auf Änderungen</translation>
    </message>
    <message>
      <source>x y z pi + - * / ^
min max abs sqrt sin cos length clamp mix smoothstep
noise(x, y, z)  fbm(x, y, z, octaves)  ridged(x, y, z, octaves)</source>
      <translation>x y z pi + - * / ^
min max abs sqrt sin cos length clamp mix smoothstep
noise(x, y, z)  fbm(x, y, z, octaves)  ridged(x, y, z, octaves)</translation>
    </message>
    <message>
      <source>“%1” is not a number.</source>
      <translation>„%1“ ist keine Zahl.</translation>
    </message>
    <message>
      <source>“%1” is not a whole number.</source>
      <translation>„%1“ ist keine ganze Zahl.</translation>
    </message>
    <message>
      <source>“%1” now has no key.</source>
      <translation>„%1“ hat jetzt keine Taste.</translation>
    </message>
    <message>
      <source>“%1” was changed by another program or window.</source>
      <translation>„%1“ wurde von einem anderen Programm oder Fenster geändert.</translation>
    </message>
  </context>
</TS>
