<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
  <context>
    <name>Mortise</name>
    <message>
      <source>
Memory holds the error at %L1 px</source>
      <translation>
La mémoire maintient l’erreur à %L1 px</translation>
    </message>
    <message>
      <source>"(" is needed, but %1</source>
      <translation>il faut "(", mais %1</translation>
    </message>
    <message>
      <source>")" is needed, but %1</source>
      <translation>il faut ")", mais %1</translation>
    </message>
    <message>
      <source>"children" cannot be set; use add, remove or reparent</source>
      <translation>"children" ne peut pas être défini ; utilisez add, remove ou reparent</translation>
    </message>
    <message>
      <source>"columns" and "rows" must be odd numbers from 3 to %1</source>
      <translation>"columns" et "rows" doivent être impairs, de 3 à %1</translation>
    </message>
    <message>
      <source>"do" is %1, but must be move, set, add, reparent, remove, undo or redo</source>
      <translation>"do" vaut %1, mais doit être move, set, add, reparent, remove, undo ou redo</translation>
    </message>
    <message>
      <source>"id" must not be empty</source>
      <translation>"id" ne doit pas être vide</translation>
    </message>
    <message>
      <source>"index" must be a whole number from 0 to the length of the list</source>
      <translation>"index" doit être un entier de 0 à la longueur de la liste</translation>
    </message>
    <message>
      <source>"level" must be from 0 to the limit of %1</source>
      <translation>"level" doit être compris entre 0 et la limite de %1</translation>
    </message>
    <message>
      <source>"normal" has no length</source>
      <translation>"normal" est de longueur nulle</translation>
    </message>
    <message>
      <source>"op" is %1, but must be add, subtract or intersect</source>
      <translation>"op" vaut %1, mais doit être add, subtract ou intersect</translation>
    </message>
    <message>
      <source>"planes" holds a normal of no length</source>
      <translation>"planes" contient une normale de longueur nulle</translation>
    </message>
    <message>
      <source>"points" and "uvs" must have %1 entries each</source>
      <translation>"points" et "uvs" doivent avoir %1 entrées chacun</translation>
    </message>
    <message>
      <source>"points" or "uvs" holds a number that is not finite</source>
      <translation>"points" ou "uvs" contient un nombre non fini</translation>
    </message>
    <message>
      <source>"radius" must be above 0</source>
      <translation>"radius" doit être supérieur à 0</translation>
    </message>
    <message>
      <source>"radius" passes the limit of %1 voxels</source>
      <translation>"radius" dépasse la limite de %1 voxels</translation>
    </message>
    <message>
      <source>"scale" must not be 0 on any axis</source>
      <translation>"scale" ne doit valoir 0 sur aucun axe</translation>
    </message>
    <message>
      <source>"size" must be above 0 on every axis</source>
      <translation>"size" doit être supérieur à 0 sur chaque axe</translation>
    </message>
    <message>
      <source>"smoothAngle" must be from 0 to 180</source>
      <translation>"smoothAngle" doit être compris entre 0 et 180</translation>
    </message>
    <message>
      <source>"textureMotion" must hold four vectors</source>
      <translation>"textureMotion" doit contenir quatre vecteurs</translation>
    </message>
    <message>
      <source>"textureMotion" must not flatten space</source>
      <translation>"textureMotion" ne doit pas aplatir l’espace</translation>
    </message>
    <message>
      <source>"voxel" must be from 0.0001 to %1</source>
      <translation>"voxel" doit être compris entre 0.0001 et %1</translation>
    </message>
    <message>
      <source>%1
%2, id %3</source>
      <translation>%1
%2, id %3</translation>
    </message>
    <message>
      <source>%1   size %2</source>
      <translation>%1   taille %2</translation>
    </message>
    <message>
      <source>%1 (%2): %3</source>
      <translation>%1 (%2) : %3</translation>
    </message>
    <message>
      <source>%1 (a) and %2 (b)</source>
      <translation>%1 (a) et %2 (b)</translation>
    </message>
    <message>
      <source>%1 (id %2)</source>
      <translation>%1 (id %2)</translation>
    </message>
    <message>
      <source>%1 above ground
%L2 chunks · %L3 triangles
%L4 outside the frustum · %L5 below the horizon
%L6 queued · %7</source>
      <translation>%1 au-dessus du sol
%L2 tronçons · %L3 triangles
%L4 hors champ · %L5 sous l’horizon
%L6 en attente · %7</translation>
    </message>
    <message>
      <source>%1 and %2 more float free of the level</source>
      <translation>%1 et %2 autres flottent à l’écart du niveau</translation>
    </message>
    <message>
      <source>%1 can be stretched only along its own axes</source>
      <translation>%1 ne peut être étiré que selon ses propres axes</translation>
    </message>
    <message>
      <source>%1 cannot be a solid, and is no part of one: %2</source>
      <translation>%1 ne peut pas être un solide et n’en fait pas partie : %2</translation>
    </message>
    <message>
      <source>%1 cuts nothing</source>
      <translation>%1 ne coupe rien</translation>
    </message>
    <message>
      <source>%1 does nothing under a planet, where only brushes that subtract or add count</source>
      <translation>%1 est sans effet sous une planète, où seules comptent les brosses qui soustraient ou ajoutent</translation>
    </message>
    <message>
      <source>%1 files cannot be read</source>
      <translation>les fichiers %1 ne peuvent pas être lus</translation>
    </message>
    <message>
      <source>%1 files cannot be read as meshes</source>
      <translation>les fichiers %1 ne peuvent pas être lus comme maillages</translation>
    </message>
    <message>
      <source>%1 files cannot hold a scene</source>
      <translation>les fichiers %1 ne peuvent pas contenir de scène</translation>
    </message>
    <message>
      <source>%1 files cannot hold meshes</source>
      <translation>les fichiers %1 ne peuvent pas contenir de maillages</translation>
    </message>
    <message>
      <source>%1 floats free of the level</source>
      <translation>%1 flotte à l’écart du niveau</translation>
    </message>
    <message>
      <source>%1 has changed, and is read again.</source>
      <translation>%1 a changé, et est relu.</translation>
    </message>
    <message>
      <source>%1 has corners off the grid</source>
      <translation>%1 a des coins hors de la grille</translation>
    </message>
    <message>
      <source>%1 has too few arguments: it needs %2</source>
      <translation>%1 a trop peu d’arguments : il en faut %2</translation>
    </message>
    <message>
      <source>%1 has too many arguments: it takes %2</source>
      <translation>%1 a trop d’arguments : il en prend %2</translation>
    </message>
    <message>
      <source>%1 holds a number that is not finite</source>
      <translation>%1 contient un nombre non fini</translation>
    </message>
    <message>
      <source>%1 holds no textures</source>
      <translation>%1 ne contient aucune texture</translation>
    </message>
    <message>
      <source>%1 is %2, but must be one of: %3</source>
      <translation>%1 vaut %2, mais doit être parmi : %3</translation>
    </message>
    <message>
      <source>%1 is buried or cut away, and adds nothing</source>
      <translation>%1 est enfoui ou découpé, et n’ajoute rien</translation>
    </message>
    <message>
      <source>%1 is defined twice</source>
      <translation>%1 est défini deux fois</translation>
    </message>
    <message>
      <source>%1 is disabled, and is left out</source>
      <translation>%1 est désactivé, et est écarté</translation>
    </message>
    <message>
      <source>%1 is empty, and is left out</source>
      <translation>%1 est vide, et est écarté</translation>
    </message>
    <message>
      <source>%1 is given twice</source>
      <translation>%1 est donné deux fois</translation>
    </message>
    <message>
      <source>%1 is left out: a map cannot hold it</source>
      <translation>%1 est écarté : une carte ne peut pas le contenir</translation>
    </message>
    <message>
      <source>%1 is missing</source>
      <translation>%1 manque</translation>
    </message>
    <message>
      <source>%1 is no number, or is out of range</source>
      <translation>%1 n’est pas un nombre, ou est hors limites</translation>
    </message>
    <message>
      <source>%1 is not a known field; did you mean %2?</source>
      <translation>%1 n’est pas un champ connu ; vouliez-vous dire %2 ?</translation>
    </message>
    <message>
      <source>%1 is not a known name</source>
      <translation>%1 n’est pas un nom connu</translation>
    </message>
    <message>
      <source>%1 is not a known name; did you mean %2?</source>
      <translation>%1 n’est pas un nom connu ; vouliez-vous dire %2 ?</translation>
    </message>
    <message>
      <source>%1 is not a number above 0</source>
      <translation>%1 n’est pas un nombre supérieur à 0</translation>
    </message>
    <message>
      <source>%1 is not of a format that holds meshes</source>
      <translation>%1 n’est pas d’un format de maillages</translation>
    </message>
    <message>
      <source>%1 is not three numbers, as in 0,10,-5</source>
      <translation>%1 n’est pas trois nombres, comme 0,10,-5</translation>
    </message>
    <message>
      <source>%1 is out of range: it passes the limit on coordinates, which is %2 m from the origin</source>
      <translation>%1 est hors limites : les coordonnées sont limitées à %2 m de l’origine</translation>
    </message>
    <message>
      <source>%1 is skipped: %2</source>
      <translation>%1 est ignoré : %2</translation>
    </message>
    <message>
      <source>%1 is too small for that at this grid size; choose a finer grid</source>
      <translation>%1 est trop petit pour cela avec cette grille ; choisissez-en une plus fine</translation>
    </message>
    <message>
      <source>%1 is unbounded, and is left out</source>
      <translation>%1 n’est pas borné, et est écarté</translation>
    </message>
    <message>
      <source>%1 m</source>
      <translation>%1 m</translation>
    </message>
    <message>
      <source>%1 means nothing to this command</source>
      <translation>%1 n’a pas de sens pour cette commande</translation>
    </message>
    <message>
      <source>%1 means nothing to this type of node</source>
      <translation>%1 n’a pas de sens pour ce type de nœud</translation>
    </message>
    <message>
      <source>%1 means nothing to this type of operation</source>
      <translation>%1 n’a pas de sens pour ce type d’opération</translation>
    </message>
    <message>
      <source>%1 must be a whole number from %2 to %3</source>
      <translation>%1 doit être un entier de %2 à %3</translation>
    </message>
    <message>
      <source>%1 must be from %2 to %3</source>
      <translation>%1 doit être compris entre %2 et %3</translation>
    </message>
    <message>
      <source>%1 needs a whole number from 0, not %2</source>
      <translation>%1 exige un entier à partir de 0, et non %2</translation>
    </message>
    <message>
      <source>%1 now runs “%2”, and no longer “%3”.</source>
      <translation>%1 lance désormais « %2 », et non plus « %3 ».</translation>
    </message>
    <message>
      <source>%1 now runs “%2”.</source>
      <translation>%1 lance désormais « %2 ».</translation>
    </message>
    <message>
      <source>%1 passes the limit of %2 planes a brush</source>
      <translation>%1 dépasse la limite de %2 plans par brosse</translation>
    </message>
    <message>
      <source>%1 passes the limit on coordinates, which is %2 m from the origin</source>
      <translation>%1 dépasse la limite des coordonnées, à %2 m de l’origine</translation>
    </message>
    <message>
      <source>%1 px</source>
      <translation>%1 px</translation>
    </message>
    <message>
      <source>%1 should be %2</source>
      <translation>%1 devrait être %2</translation>
    </message>
    <message>
      <source>%1 was mended: %2</source>
      <translation>%1 a été réparé : %2</translation>
    </message>
    <message>
      <source>%1 would be too large for memory at that detail, and has a pixel error of %2</source>
      <translation>%1 serait trop grand pour la mémoire à ce détail, et a une erreur en pixels de %2</translation>
    </message>
    <message>
      <source>%1 would have no volume</source>
      <translation>%1 n’aurait plus de volume</translation>
    </message>
    <message>
      <source>%1 would not be convex</source>
      <translation>%1 ne serait plus convexe</translation>
    </message>
    <message>
      <source>%1 · [ and ]: radius</source>
      <translation>%1 · [ et ] : rayon</translation>
    </message>
    <message>
      <source>%1 × %2</source>
      <translation>%1 × %2</translation>
    </message>
    <message>
      <source>%1, %2 repeats</source>
      <translation>%1, %2 répétitions</translation>
    </message>
    <message>
      <source>%1, drag</source>
      <translation>%1, glisser</translation>
    </message>
    <message>
      <source>%1: expected %2 numbers, found %3</source>
      <translation>%1 : %2 nombres attendus, %3 trouvés</translation>
    </message>
    <message>
      <source>%1: there is no solid here.</source>
      <translation>%1 : il n’y a pas de solide ici.</translation>
    </message>
    <message>
      <source>%1; %2</source>
      <translation>%1 ; %2</translation>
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
        <numerusform>%Ln brosse</numerusform>
        <numerusform>%Ln brosses</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%Ln findings</source>
      <translation>
        <numerusform>%Ln constat</numerusform>
        <numerusform>%Ln constats</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%Ln nodes</source>
      <translation>
        <numerusform>%Ln nœud</numerusform>
        <numerusform>%Ln nœuds</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%Ln problems</source>
      <translation>
        <numerusform>%Ln problème</numerusform>
        <numerusform>%Ln problèmes</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%Ln splits</source>
      <translation>
        <numerusform>%Ln coupe</numerusform>
        <numerusform>%Ln coupes</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%Ln triangles</source>
      <translation>
        <numerusform>%Ln triangle</numerusform>
        <numerusform>%Ln triangles</numerusform>
      </translation>
    </message>
    <message>
      <source>&amp;About Mortise</source>
      <translation>À &amp;propos de Mortise</translation>
    </message>
    <message>
      <source>&amp;Add</source>
      <translation>&amp;Ajouter</translation>
    </message>
    <message>
      <source>&amp;Add a Library File…</source>
      <translation>&amp;Ajouter un fichier de bibliothèque…</translation>
    </message>
    <message>
      <source>&amp;Add an FGD File…</source>
      <translation>&amp;Ajouter un fichier FGD…</translation>
    </message>
    <message>
      <source>&amp;Align Textures</source>
      <translation>&amp;Aligner les textures</translation>
    </message>
    <message>
      <source>&amp;Basic Gestures</source>
      <translation>Gestes de &amp;base</translation>
    </message>
    <message>
      <source>&amp;Brush</source>
      <translation>&amp;Brosse</translation>
    </message>
    <message>
      <source>&amp;Build</source>
      <translation>Construi&amp;re</translation>
    </message>
    <message>
      <source>&amp;Chamfer</source>
      <translation>&amp;Chanfreiner</translation>
    </message>
    <message>
      <source>&amp;Clip</source>
      <translation>Tran&amp;cher</translation>
    </message>
    <message>
      <source>&amp;Collision</source>
      <translation>&amp;Collision</translation>
    </message>
    <message>
      <source>&amp;Copy</source>
      <translation>&amp;Copier</translation>
    </message>
    <message>
      <source>&amp;Create</source>
      <translation>&amp;Créer</translation>
    </message>
    <message>
      <source>&amp;Delete</source>
      <translation>&amp;Supprimer</translation>
    </message>
    <message>
      <source>&amp;Delete from This Level</source>
      <translation>Supprimer &amp;de ce niveau</translation>
    </message>
    <message>
      <source>&amp;Double the Grid</source>
      <translation>&amp;Doubler la grille</translation>
    </message>
    <message>
      <source>&amp;Draw with the Surface's Material</source>
      <translation>Tracer avec le matériau &amp;de la surface</translation>
    </message>
    <message>
      <source>&amp;Edit</source>
      <translation>É&amp;dition</translation>
    </message>
    <message>
      <source>&amp;Edit Prefab</source>
      <translation>Modifi&amp;er le préfabriqué</translation>
    </message>
    <message>
      <source>&amp;Edit…</source>
      <translation>Modifi&amp;er…</translation>
    </message>
    <message>
      <source>&amp;Engine</source>
      <translation>Mot&amp;eur</translation>
    </message>
    <message>
      <source>&amp;Export…</source>
      <translation>&amp;Exporter…</translation>
    </message>
    <message>
      <source>&amp;Extrude Cage Faces</source>
      <translation>&amp;Extruder les faces de la cage</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation>&amp;Fichier</translation>
    </message>
    <message>
      <source>&amp;Fit Texture</source>
      <translation>&amp;Ajuster la texture</translation>
    </message>
    <message>
      <source>&amp;Forget the Added Files</source>
      <translation>Oublier les &amp;fichiers ajoutés</translation>
    </message>
    <message>
      <source>&amp;Frame Selection</source>
      <translation>&amp;Cadrer la sélection</translation>
    </message>
    <message>
      <source>&amp;Grid</source>
      <translation>&amp;Grille</translation>
    </message>
    <message>
      <source>&amp;Group</source>
      <translation>&amp;Grouper</translation>
    </message>
    <message>
      <source>&amp;Halve the Grid</source>
      <translation>&amp;Diviser la grille par deux</translation>
    </message>
    <message>
      <source>&amp;Hide</source>
      <translation>&amp;Masquer</translation>
    </message>
    <message>
      <source>&amp;Hollow</source>
      <translation>É&amp;vider</translation>
    </message>
    <message>
      <source>&amp;Import…</source>
      <translation>&amp;Importer…</translation>
    </message>
    <message>
      <source>&amp;Inspect</source>
      <translation>&amp;Inspecter</translation>
    </message>
    <message>
      <source>&amp;Intersect</source>
      <translation>&amp;Intersecter</translation>
    </message>
    <message>
      <source>&amp;Isolate</source>
      <translation>&amp;Isoler</translation>
    </message>
    <message>
      <source>&amp;Keys…</source>
      <translation>&amp;Raccourcis…</translation>
    </message>
    <message>
      <source>&amp;Language</source>
      <translation>&amp;Langue</translation>
    </message>
    <message>
      <source>&amp;Lights</source>
      <translation>&amp;Lumières</translation>
    </message>
    <message>
      <source>&amp;Local Axes</source>
      <translation>Axes &amp;locaux</translation>
    </message>
    <message>
      <source>&amp;Lock</source>
      <translation>Verroui&amp;ller</translation>
    </message>
    <message>
      <source>&amp;Make Prefab…</source>
      <translation>&amp;Créer un préfabriqué…</translation>
    </message>
    <message>
      <source>&amp;Manual</source>
      <translation>&amp;Manuel</translation>
    </message>
    <message>
      <source>&amp;Maximise View</source>
      <translation>&amp;Agrandir la vue</translation>
    </message>
    <message>
      <source>&amp;Move</source>
      <translation>&amp;Déplacer</translation>
    </message>
    <message>
      <source>&amp;New Level</source>
      <translation>&amp;Nouveau niveau</translation>
    </message>
    <message>
      <source>&amp;New Material…</source>
      <translation>&amp;Nouveau matériau…</translation>
    </message>
    <message>
      <source>&amp;Nudge</source>
      <translation>&amp;Décaler</translation>
    </message>
    <message>
      <source>&amp;Open…</source>
      <translation>&amp;Ouvrir…</translation>
    </message>
    <message>
      <source>&amp;Paint</source>
      <translation>&amp;Peindre</translation>
    </message>
    <message>
      <source>&amp;Place</source>
      <translation>&amp;Placer</translation>
    </message>
    <message>
      <source>&amp;Planet</source>
      <translation>&amp;Planète</translation>
    </message>
    <message>
      <source>&amp;Quit</source>
      <translation>&amp;Quitter</translation>
    </message>
    <message>
      <source>&amp;Redo</source>
      <translation>&amp;Rétablir</translation>
    </message>
    <message>
      <source>&amp;Reload</source>
      <translation>&amp;Recharger</translation>
    </message>
    <message>
      <source>&amp;Reload Images</source>
      <translation>&amp;Recharger les images</translation>
    </message>
    <message>
      <source>&amp;Reset Layout</source>
      <translation>&amp;Réinitialiser la disposition</translation>
    </message>
    <message>
      <source>&amp;Reset Texture</source>
      <translation>&amp;Réinitialiser la texture</translation>
    </message>
    <message>
      <source>&amp;Rotate</source>
      <translation>Pivote&amp;r</translation>
    </message>
    <message>
      <source>&amp;Save</source>
      <translation>Enregi&amp;strer</translation>
    </message>
    <message>
      <source>&amp;Save to the Library</source>
      <translation>Enregi&amp;strer dans la bibliothèque</translation>
    </message>
    <message>
      <source>&amp;Search Commands…</source>
      <translation>&amp;Chercher une commande…</translation>
    </message>
    <message>
      <source>&amp;Select</source>
      <translation>&amp;Sélection</translation>
    </message>
    <message>
      <source>&amp;Select What Has It</source>
      <translation>&amp;Sélectionner ce qui le porte</translation>
    </message>
    <message>
      <source>&amp;Shaded</source>
      <translation>&amp;Ombré</translation>
    </message>
    <message>
      <source>&amp;Subtract</source>
      <translation>&amp;Soustraire</translation>
    </message>
    <message>
      <source>&amp;Terrain</source>
      <translation>&amp;Terrain</translation>
    </message>
    <message>
      <source>&amp;Tools</source>
      <translation>&amp;Outils</translation>
    </message>
    <message>
      <source>&amp;Turn Texture 90°</source>
      <translation>&amp;Tourner la texture de 90°</translation>
    </message>
    <message>
      <source>&amp;Undo</source>
      <translation>Ann&amp;uler</translation>
    </message>
    <message>
      <source>&amp;Units in a metre</source>
      <translation>&amp;Unités par mètre</translation>
    </message>
    <message>
      <source>&amp;Unlock All</source>
      <translation>To&amp;ut déverrouiller</translation>
    </message>
    <message>
      <source>&amp;Vertices</source>
      <translation>&amp;Sommets</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>&amp;Affichage</translation>
    </message>
    <message>
      <source>&amp;What</source>
      <translation>&amp;Contenu</translation>
    </message>
    <message>
      <source>&amp;Window</source>
      <translation>Fe&amp;nêtre</translation>
    </message>
    <message>
      <source>&amp;Wireframe</source>
      <translation>&amp;Fil de fer</translation>
    </message>
    <message>
      <source>&amp;X-ray</source>
      <translation>Rayons &amp;X</translation>
    </message>
    <message>
      <source>: nodes %L1 · solid leaves %L2 · empty leaves %L3 · depth %L4 · splits %L5</source>
      <translation> : nœuds %L1 · feuilles pleines %L2 · feuilles vides %L3 · profondeur %L4 · coupes %L5</translation>
    </message>
    <message>
      <source>; did you mean %1?</source>
      <translation> ; vouliez-vous dire %1 ?</translation>
    </message>
    <message>
      <source>&lt;h3&gt;Mortise %1&lt;/h3&gt;&lt;p&gt;A level editor with real-time CSG.&lt;/p&gt;&lt;p&gt;Free software under the GNU GPL, version 3 or later. What you make with it is yours.&lt;/p&gt;</source>
      <translation>&lt;h3&gt;Mortise %1&lt;/h3&gt;&lt;p&gt;Un éditeur de niveaux avec CSG en temps réel.&lt;/p&gt;&lt;p&gt;Logiciel libre sous GNU GPL, version 3 ou ultérieure. Ce que vous en faites vous appartient.&lt;/p&gt;</translation>
    </message>
    <message>
      <source>A cell's side in metres (default: 32)</source>
      <translation>Le côté d’une cellule en mètres (par défaut : 32)</translation>
    </message>
    <message>
      <source>A disabled node takes no part in the result.</source>
      <translation>Un nœud désactivé ne participe pas au résultat.</translation>
    </message>
    <message>
      <source>A move lands on the corner under the cursor</source>
      <translation>Un déplacement aboutit au coin sous le curseur</translation>
    </message>
    <message>
      <source>A move lands on the surface under the cursor</source>
      <translation>Un déplacement aboutit à la surface sous le curseur</translation>
    </message>
    <message>
      <source>A prop is shown and exported, but neither cuts nor is cut.</source>
      <translation>Un accessoire est affiché et exporté, mais ne coupe pas et n’est pas coupé.</translation>
    </message>
    <message>
      <source>A scene or a .map to open.</source>
      <translation>Une scène ou un .map à ouvrir.</translation>
    </message>
    <message>
      <source>About Mortise</source>
      <translation>À propos de Mortise</translation>
    </message>
    <message>
      <source>About the upright axis</source>
      <translation>Autour de l’axe vertical</translation>
    </message>
    <message>
      <source>Add</source>
      <translation>Ajouter</translation>
    </message>
    <message>
      <source>Add &amp;Light</source>
      <translation>Ajouter une &amp;lumière</translation>
    </message>
    <message>
      <source>Add &amp;Player Start</source>
      <translation>Ajouter un dé&amp;part de joueur</translation>
    </message>
    <message>
      <source>Add Ground</source>
      <translation>Ajouter du sol</translation>
    </message>
    <message>
      <source>Add Operation</source>
      <translation>Ajouter une opération</translation>
    </message>
    <message>
      <source>Add Terrain</source>
      <translation>Ajouter un terrain</translation>
    </message>
    <message>
      <source>Add a &amp;Folder of Textures…</source>
      <translation>&amp;Ajouter un dossier de textures…</translation>
    </message>
    <message>
      <source>Add a &amp;WAD…</source>
      <translation>Ajouter un &amp;WAD…</translation>
    </message>
    <message>
      <source>Add a second set of UVs in which nothing overlaps</source>
      <translation>Ajouter un second jeu d’UV sans chevauchement</translation>
    </message>
    <message>
      <source>Add colliders: the result's triangles, or convex pieces of it</source>
      <translation>Ajouter des collisions : les triangles du résultat, ou ses morceaux convexes</translation>
    </message>
    <message>
      <source>Add entity definitions</source>
      <translation>Ajouter des définitions d’entités</translation>
    </message>
    <message>
      <source>Add material</source>
      <translation>Ajouter un matériau</translation>
    </message>
    <message>
      <source>Add textures</source>
      <translation>Ajouter des textures</translation>
    </message>
    <message>
      <source>Adds a scene or a .map to this level</source>
      <translation>Ajoute une scène ou un .map à ce niveau</translation>
    </message>
    <message>
      <source>Adds what each operation in it makes by itself.</source>
      <translation>Ajoute ce que chacune de ses opérations produit seule.</translation>
    </message>
    <message>
      <source>After the chosen operation, or inside it</source>
      <translation>Après l’opération choisie, ou dedans</translation>
    </message>
    <message>
      <source>Air</source>
      <translation>Air</translation>
    </message>
    <message>
      <source>Alien</source>
      <translation>Extraterrestre</translation>
    </message>
    <message>
      <source>Aligned</source>
      <translation>Alignée</translation>
    </message>
    <message>
      <source>All</source>
      <translation>Tous</translation>
    </message>
    <message>
      <source>All levels and meshes</source>
      <translation>Tous les niveaux et maillages</translation>
    </message>
    <message>
      <source>Alt: up and down · Esc: cancel</source>
      <translation>Alt : haut et bas · Échap : annuler</translation>
    </message>
    <message>
      <source>Alt: up and down · Shift: one axis · Type a distance · Esc: cancel</source>
      <translation>Alt : haut et bas · Maj : un seul axe · Tapez une distance · Échap : annuler</translation>
    </message>
    <message>
      <source>Angle</source>
      <translation>Angle</translation>
    </message>
    <message>
      <source>Anticlockwise</source>
      <translation>Sens antihoraire</translation>
    </message>
    <message>
      <source>Any</source>
      <translation>Quelconque</translation>
    </message>
    <message>
      <source>Arch</source>
      <translation>Arche</translation>
    </message>
    <message>
      <source>Arctic</source>
      <translation>Arctique</translation>
    </message>
    <message>
      <source>Array</source>
      <translation>Réseau</translation>
    </message>
    <message>
      <source>As its parent</source>
      <translation>Comme son parent</translation>
    </message>
    <message>
      <source>Automaton</source>
      <translation>Automate</translation>
    </message>
    <message>
      <source>Autosave failed: %1</source>
      <translation>Échec de l’enregistrement automatique : %1</translation>
    </message>
    <message>
      <source>Axis</source>
      <translation>Axe</translation>
    </message>
    <message>
      <source>BSP</source>
      <translation>BSP</translation>
    </message>
    <message>
      <source>BSP Tree</source>
      <translation>Arbre BSP</translation>
    </message>
    <message>
      <source>BSP, only touching</source>
      <translation>BSP, contacts seuls</translation>
    </message>
    <message>
      <source>BSP, shared bounds</source>
      <translation>BSP, bornes communes</translation>
    </message>
    <message>
      <source>Balanced splitters</source>
      <translation>Séparateurs équilibrés</translation>
    </message>
    <message>
      <source>Barren</source>
      <translation>Aride</translation>
    </message>
    <message numerus="yes">
      <source>Before merging: %Ln rows</source>
      <translation>
        <numerusform>Avant fusion : %Ln ligne</numerusform>
        <numerusform>Avant fusion : %Ln lignes</numerusform>
      </translation>
    </message>
    <message>
      <source>Black</source>
      <translation>Noir</translation>
    </message>
    <message>
      <source>Blocks</source>
      <translation>Blocs</translation>
    </message>
    <message>
      <source>Bookkeeping</source>
      <translation>Gestion</translation>
    </message>
    <message>
      <source>Box</source>
      <translation>Boîte</translation>
    </message>
    <message>
      <source>Brush</source>
      <translation>Brosse</translation>
    </message>
    <message>
      <source>Brushes %L1 · contacts %L2 · connected pieces %L3. Click a piece to select it.</source>
      <translation>Brosses %L1 · contacts %L2 · parties connexes %L3. Cliquez une partie pour la sélectionner.</translation>
    </message>
    <message>
      <source>Brushes are listed here, in the order in which they add and carve.</source>
      <translation>Les brosses sont listées ici, dans l’ordre où elles ajoutent et creusent.</translation>
    </message>
    <message>
      <source>Building the tree…</source>
      <translation>Construction de l’arbre…</translation>
    </message>
    <message>
      <source>Builds the meshes of Mortise levels, without a display.</source>
      <translation>Construit les maillages des niveaux Mortise, sans affichage.</translation>
    </message>
    <message>
      <source>Built in</source>
      <translation>Intégré</translation>
    </message>
    <message>
      <source>By cell</source>
      <translation>Par cellule</translation>
    </message>
    <message>
      <source>By group</source>
      <translation>Par groupe</translation>
    </message>
    <message>
      <source>By routing tables (the default), or by BSP trees</source>
      <translation>Par tables de routage (par défaut) ou par arbres BSP</translation>
    </message>
    <message>
      <source>C&amp;onvert to Brushes</source>
      <translation>C&amp;onvertir en brosses</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Annuler</translation>
    </message>
    <message>
      <source>Capsule</source>
      <translation>Capsule</translation>
    </message>
    <message>
      <source>Caves</source>
      <translation>Grottes</translation>
    </message>
    <message>
      <source>Cell si&amp;ze, m</source>
      <translation>&amp;Taille de cellule, m</translation>
    </message>
    <message>
      <source>Centimetres</source>
      <translation>Centimètres</translation>
    </message>
    <message>
      <source>Chamfer</source>
      <translation>Chanfreiner</translation>
    </message>
    <message>
      <source>Change Shape</source>
      <translation>Modifier la forme</translation>
    </message>
    <message>
      <source>Change material</source>
      <translation>Modifier le matériau</translation>
    </message>
    <message>
      <source>Change shape</source>
      <translation>Modifier la forme</translation>
    </message>
    <message>
      <source>Choose a command, then press its new key.</source>
      <translation>Choisissez une commande, puis appuyez sur sa nouvelle touche.</translation>
    </message>
    <message>
      <source>Choose a material in the Materials panel · Alt+click: take a face's</source>
      <translation>Choisissez un matériau dans le panneau Matériaux · Alt+clic : prendre celui d’une face</translation>
    </message>
    <message>
      <source>Choose an image</source>
      <translation>Choisir une image</translation>
    </message>
    <message>
      <source>Choose the colour of this material, wherever it is used</source>
      <translation>Choisir la couleur de ce matériau, partout où il est utilisé</translation>
    </message>
    <message>
      <source>Choose the file</source>
      <translation>Choisir le fichier</translation>
    </message>
    <message>
      <source>Choose…</source>
      <translation>Choisir…</translation>
    </message>
    <message>
      <source>Chosen Operation</source>
      <translation>Opération choisie</translation>
    </message>
    <message>
      <source>Chunks</source>
      <translation>Tronçons</translation>
    </message>
    <message>
      <source>Chunks with surface: %L1
In store: %L2, %3</source>
      <translation>Tronçons avec surface : %L1
En réserve : %L2, %3</translation>
    </message>
    <message>
      <source>Class</source>
      <translation>Classe</translation>
    </message>
    <message>
      <source>Click</source>
      <translation>Clic</translation>
    </message>
    <message>
      <source>Click a brush to edit its corners, edges and faces</source>
      <translation>Cliquez une brosse pour modifier ses coins, arêtes et faces</translation>
    </message>
    <message>
      <source>Click a piece in the view; click again for the one behind.</source>
      <translation>Cliquez un morceau dans la vue ; cliquez encore pour celui de derrière.</translation>
    </message>
    <message>
      <source>Click each corner, and the first again to close · Alt: a curve · Type a length · Esc: cancel</source>
      <translation>Cliquez chaque coin, puis le premier pour fermer · Alt : une courbe · Tapez une longueur · Échap : annuler</translation>
    </message>
    <message>
      <source>Click its corners, then pull out to add or push in to carve</source>
      <translation>Cliquez ses coins, puis tirez pour ajouter ou poussez pour creuser</translation>
    </message>
    <message>
      <source>Click or drag: paint with %1 · Shift: whole brushes · Alt+click: take a face's material</source>
      <translation>Clic ou glisser : peindre avec %1 · Maj : brosses entières · Alt+clic : prendre le matériau d’une face</translation>
    </message>
    <message>
      <source>Click the first corner, on the ground or on any surface</source>
      <translation>Cliquez le premier coin, au sol ou sur une surface</translation>
    </message>
    <message>
      <source>Click to change between add, subtract and intersect</source>
      <translation>Cliquez pour passer d’ajouter à soustraire ou intersecter</translation>
    </message>
    <message>
      <source>Click to select, drag to move, Shift+drag to push or pull a face</source>
      <translation>Cliquez pour sélectionner, glissez pour déplacer, Maj+glissez pour pousser ou tirer une face</translation>
    </message>
    <message>
      <source>Click: select a face · Drag: slide its texture · Double click: fit it</source>
      <translation>Clic : sélectionner une face · Glisser : déplacer sa texture · Double clic : l’ajuster</translation>
    </message>
    <message>
      <source>Click: select · Drag: box select · Shift+drag: push or pull a face</source>
      <translation>Clic : sélectionner · Glisser : sélection par cadre · Maj+glisser : pousser ou tirer une face</translation>
    </message>
    <message>
      <source>Clicks pass through what is locked</source>
      <translation>Les clics traversent ce qui est verrouillé</translation>
    </message>
    <message>
      <source>Climate</source>
      <translation>Climat</translation>
    </message>
    <message>
      <source>Clip</source>
      <translation>Trancher</translation>
    </message>
    <message>
      <source>Closed</source>
      <translation>Fermé</translation>
    </message>
    <message>
      <source>Clouds</source>
      <translation>Nuages</translation>
    </message>
    <message>
      <source>Collides</source>
      <translation>Collision</translation>
    </message>
    <message>
      <source>Colour</source>
      <translation>Couleur</translation>
    </message>
    <message>
      <source>Colour by brush</source>
      <translation>Couleur par brosse</translation>
    </message>
    <message>
      <source>Colour by category</source>
      <translation>Couleur par catégorie</translation>
    </message>
    <message>
      <source>Colour by fate</source>
      <translation>Couleur par sort</translation>
    </message>
    <message>
      <source>Colour by level</source>
      <translation>Couleur par niveau</translation>
    </message>
    <message>
      <source>Combine two meshes or levels into one solid</source>
      <translation>Combiner deux maillages ou niveaux en un solide</translation>
    </message>
    <message>
      <source>Cone</source>
      <translation>Cône</translation>
    </message>
    <message>
      <source>Contacts</source>
      <translation>Contacts</translation>
    </message>
    <message>
      <source>Contents</source>
      <translation>Sommaire</translation>
    </message>
    <message>
      <source>Convert to brushes</source>
      <translation>Convertir en brosses</translation>
    </message>
    <message>
      <source>Convex &amp;Merge</source>
      <translation>&amp;Fusion convexe</translation>
    </message>
    <message>
      <source>Convex merge</source>
      <translation>Fusion convexe</translation>
    </message>
    <message>
      <source>Convex pieces</source>
      <translation>Morceaux convexes</translation>
    </message>
    <message>
      <source>Copy Ground to Level</source>
      <translation>Copier le sol dans le niveau</translation>
    </message>
    <message>
      <source>Copying the ground…</source>
      <translation>Copie du sol…</translation>
    </message>
    <message>
      <source>Count</source>
      <translation>Nombre</translation>
    </message>
    <message>
      <source>Cover the faces with one repeat</source>
      <translation>Couvrir les faces d’une seule répétition</translation>
    </message>
    <message>
      <source>Covers the faces with one repeat</source>
      <translation>Couvre les faces d’une seule répétition</translation>
    </message>
    <message>
      <source>Crater</source>
      <translation>Cratère</translation>
    </message>
    <message>
      <source>Cu&amp;t</source>
      <translation>&amp;Couper</translation>
    </message>
    <message>
      <source>Curved surface</source>
      <translation>Surface courbe</translation>
    </message>
    <message>
      <source>Cuts edges back by one grid step</source>
      <translation>Rogne les arêtes d’un pas de grille</translation>
    </message>
    <message>
      <source>Cuts the selected brushes along a plane</source>
      <translation>Coupe les brosses sélectionnées selon un plan</translation>
    </message>
    <message>
      <source>Cutting</source>
      <translation>Découpe</translation>
    </message>
    <message>
      <source>Cylinder</source>
      <translation>Cylindre</translation>
    </message>
    <message>
      <source>Default layer</source>
      <translation>Calque par défaut</translation>
    </message>
    <message>
      <source>Delete</source>
      <translation>Supprimer</translation>
    </message>
    <message>
      <source>Delete It</source>
      <translation>Le supprimer</translation>
    </message>
    <message>
      <source>Delete Operation</source>
      <translation>Supprimer l’opération</translation>
    </message>
    <message>
      <source>Delete corners</source>
      <translation>Supprimer des coins</translation>
    </message>
    <message>
      <source>Delete prefab</source>
      <translation>Supprimer le préfabriqué</translation>
    </message>
    <message>
      <source>Density</source>
      <translation>Densité</translation>
    </message>
    <message>
      <source>Desert</source>
      <translation>Désert</translation>
    </message>
    <message>
      <source>Difference</source>
      <translation>Différence</translation>
    </message>
    <message>
      <source>Dig</source>
      <translation>Creuser</translation>
    </message>
    <message>
      <source>Dig %1</source>
      <translation>Creuser : %1</translation>
    </message>
    <message>
      <source>Digs, adds, flattens, smooths and paints a volume</source>
      <translation>Creuse, ajoute, aplanit, lisse et peint un volume</translation>
    </message>
    <message>
      <source>Disable</source>
      <translation>Désactiver</translation>
    </message>
    <message>
      <source>Disable Operation</source>
      <translation>Désactiver l’opération</translation>
    </message>
    <message>
      <source>Discard</source>
      <translation>Abandonner</translation>
    </message>
    <message>
      <source>Do not, whatever the preset says</source>
      <translation>Ne pas le faire, quoi qu’en dise le préréglage</translation>
    </message>
    <message>
      <source>Does again all that was done to the selection</source>
      <translation>Refait tout ce qui a été fait à la sélection</translation>
    </message>
    <message>
      <source>Don't Save</source>
      <translation>Ne pas enregistrer</translation>
    </message>
    <message>
      <source>Down</source>
      <translation>Descendre</translation>
    </message>
    <message>
      <source>Down the side: how what comes before sees a piece. Along the top: how the next node sees it. The dots say whether it is solid behind the piece, and in front.</source>
      <translation>Sur le côté : comment ce qui précède voit un morceau. En haut : comment le nœud suivant le voit. Les points disent s’il y a de la matière derrière le morceau, et devant.</translation>
    </message>
    <message>
      <source>Drag a base on the ground or on any surface · Shift+drag: push or pull a face</source>
      <translation>Tracez une base au sol ou sur une surface · Maj+glisser : pousser ou tirer une face</translation>
    </message>
    <message>
      <source>Drag a corner, an edge or a face · Ctrl+click: add · Drag on nothing: box select corners</source>
      <translation>Glissez un coin, une arête ou une face · Ctrl+clic : ajouter · Glisser dans le vide : sélectionner des coins par cadre</translation>
    </message>
    <message>
      <source>Drag a handle to stretch that side, or the centre to scale evenly</source>
      <translation>Glissez une poignée pour étirer ce côté, ou le centre pour redimensionner uniformément</translation>
    </message>
    <message>
      <source>Drag a line across the selection, or click two or three points · Ctrl+click: select</source>
      <translation>Tracez une ligne sur la sélection, ou cliquez deux ou trois points · Ctrl+clic : sélectionner</translation>
    </message>
    <message>
      <source>Drag a ring to rotate · Ctrl+drag: duplicate</source>
      <translation>Glissez un anneau pour pivoter · Ctrl+glisser : dupliquer</translation>
    </message>
    <message>
      <source>Drag an arrow, a square or the selection to move it · Ctrl+drag: duplicate</source>
      <translation>Glissez une flèche, un carré ou la sélection pour la déplacer · Ctrl+glisser : dupliquer</translation>
    </message>
    <message>
      <source>Drag from the foot to the top, then pull up</source>
      <translation>Glissez du pied au sommet, puis tirez vers le haut</translation>
    </message>
    <message>
      <source>Drag its base, then pull out to add or push in to carve</source>
      <translation>Tracez la base, puis tirez pour ajouter ou poussez pour creuser</translation>
    </message>
    <message>
      <source>Drag over terrain: add · Ctrl: dig</source>
      <translation>Glisser sur le terrain : ajouter · Ctrl : creuser</translation>
    </message>
    <message>
      <source>Drag over terrain: dig · Ctrl: add</source>
      <translation>Glisser sur le terrain : creuser · Ctrl : ajouter</translation>
    </message>
    <message>
      <source>Drag over terrain: paint</source>
      <translation>Glisser sur le terrain : peindre</translation>
    </message>
    <message>
      <source>Drag over terrain: smooth</source>
      <translation>Glisser sur le terrain : lisser</translation>
    </message>
    <message>
      <source>Drag the base and release · Or type two sizes, then Enter · Esc: cancel</source>
      <translation>Tracez la base et relâchez · Ou tapez deux tailles, puis Entrée · Échap : annuler</translation>
    </message>
    <message>
      <source>Drag: add a corner</source>
      <translation>Glisser : ajouter un coin</translation>
    </message>
    <message>
      <source>Drag: add a corner · Alt+drag: bend the edge</source>
      <translation>Glisser : ajouter un coin · Alt+glisser : courber l’arête</translation>
    </message>
    <message>
      <source>Drag: change the shape</source>
      <translation>Glisser : modifier la forme</translation>
    </message>
    <message>
      <source>Drag: level the terrain to where you began · Shift: keep its slope there</source>
      <translation>Glisser : niveler le terrain au point de départ · Maj : garder sa pente</translation>
    </message>
    <message>
      <source>Drag: move over the ground · Right drag: look · Wheel: down and up · W A S D Q E: fly · F: go to the selected brush</source>
      <translation>Glisser : survoler le sol · Glisser droit : regarder · Molette : descendre et monter · W A S D Q E : voler · F : aller à la brosse sélectionnée</translation>
    </message>
    <message>
      <source>Drag: move · Ctrl+drag: duplicate · Ctrl+click: add · Double click: enter a group · Shift+drag: a face</source>
      <translation>Glisser : déplacer · Ctrl+glisser : dupliquer · Ctrl+clic : ajouter · Double clic : entrer dans un groupe · Maj+glisser : une face</translation>
    </message>
    <message>
      <source>Drag: push or pull the face · Ctrl+drag: extrude · Click: select it · Double click: all in its plane</source>
      <translation>Glisser : pousser ou tirer la face · Ctrl+glisser : extruder · Clic : la sélectionner · Double clic : tout son plan</translation>
    </message>
    <message>
      <source>Drag: slide · Double click: fit · Alt+click: wrap onto another face · Ctrl+click: add a face</source>
      <translation>Glisser : déplacer · Double clic : ajuster · Alt+clic : enrouler sur une autre face · Ctrl+clic : ajouter une face</translation>
    </message>
    <message>
      <source>Drag: stretch the texture</source>
      <translation>Glisser : étirer la texture</translation>
    </message>
    <message>
      <source>Drag: turn the texture</source>
      <translation>Glisser : tourner la texture</translation>
    </message>
    <message>
      <source>Draw %1</source>
      <translation>Tracer : %1</translation>
    </message>
    <message>
      <source>Draw &amp;Box</source>
      <translation>Tracer une &amp;boîte</translation>
    </message>
    <message>
      <source>Draw &amp;Outline</source>
      <translation>Tracer un c&amp;ontour</translation>
    </message>
    <message>
      <source>Draw a box: pull out to add,
push in to carve</source>
      <translation>Tracer une boîte : tirer ajoute,
pousser creuse</translation>
    </message>
    <message>
      <source>Draw shape</source>
      <translation>Tracer une forme</translation>
    </message>
    <message>
      <source>Drawn</source>
      <translation>Dessinée</translation>
    </message>
    <message>
      <source>Draws the level, saves the whole window and quits.</source>
      <translation>Dessine le niveau, enregistre toute la fenêtre et quitte.</translation>
    </message>
    <message>
      <source>Drop a corner on another to remove it · Esc: cancel</source>
      <translation>Déposez un coin sur un autre pour le retirer · Échap : annuler</translation>
    </message>
    <message>
      <source>Dual contouring</source>
      <translation>Contourage dual</translation>
    </message>
    <message>
      <source>Dual contouring keeps sharp edges. Transvoxel is marching cubes with levels of detail.</source>
      <translation>Le contourage dual garde les arêtes vives. Transvoxel est le marching cubes avec niveaux de détail.</translation>
    </message>
    <message>
      <source>Dup&amp;licate</source>
      <translation>Dup&amp;liquer</translation>
    </message>
    <message>
      <source>Duplicate</source>
      <translation>Dupliquer</translation>
    </message>
    <message>
      <source>Each voxel follows the first rule that fits it.</source>
      <translation>Chaque voxel suit la première règle qui lui convient.</translation>
    </message>
    <message>
      <source>Earth-sized</source>
      <translation>Taille de la Terre</translation>
    </message>
    <message>
      <source>Edit something, and the brushes that it changes flash.</source>
      <translation>Modifiez quelque chose, et les brosses touchées clignotent.</translation>
    </message>
    <message>
      <source>Editing the prefab %1, in all its instances · Esc to leave</source>
      <translation>Modification du préfabriqué %1, dans toutes ses instances · Échap pour quitter</translation>
    </message>
    <message>
      <source>Effect</source>
      <translation>Effet</translation>
    </message>
    <message>
      <source>Emission</source>
      <translation>Émission</translation>
    </message>
    <message>
      <source>Enable</source>
      <translation>Activer</translation>
    </message>
    <message>
      <source>Enable Operation</source>
      <translation>Activer l’opération</translation>
    </message>
    <message>
      <source>Enabled</source>
      <translation>Activé</translation>
    </message>
    <message>
      <source>Enter: clip, keeping %1 · Tab: front, back or both · Drag a point to move it · Esc: start again</source>
      <translation>Entrée : trancher en gardant %1 · Tab : avant, arrière ou les deux · Glissez un point pour le déplacer · Échap : recommencer</translation>
    </message>
    <message>
      <source>Entities</source>
      <translation>Entités</translation>
    </message>
    <message>
      <source>Entity</source>
      <translation>Entité</translation>
    </message>
    <message>
      <source>Entity Definitions</source>
      <translation>Définitions d’entités</translation>
    </message>
    <message>
      <source>Error</source>
      <translation>Erreur</translation>
    </message>
    <message>
      <source>Esc: cancel</source>
      <translation>Échap : annuler</translation>
    </message>
    <message>
      <source>Evaluate a level and write it in another format</source>
      <translation>Évaluer un niveau et l’écrire dans un autre format</translation>
    </message>
    <message>
      <source>Exact shapes</source>
      <translation>Formes exactes</translation>
    </message>
    <message>
      <source>Example:
  mortise-cli boolean difference block.stl drill.obj part.ply --stats</source>
      <translation>Exemple :
  mortise-cli boolean difference block.stl drill.obj part.ply --stats</translation>
    </message>
    <message>
      <source>Example:
  mortise-cli inspect routing castle.mortise --node gate</source>
      <translation>Exemple :
  mortise-cli inspect routing castle.mortise --node gate</translation>
    </message>
    <message>
      <source>Example: %1</source>
      <translation>Exemple : %1</translation>
    </message>
    <message>
      <source>Examples:
  mortise-cli export castle.mortise castle.glb
  mortise-cli export e1m1.map e1m1.obj --solid --stats</source>
      <translation>Exemples :
  mortise-cli export castle.mortise castle.glb
  mortise-cli export e1m1.map e1m1.obj --solid --stats</translation>
    </message>
    <message>
      <source>Explore</source>
      <translation>Explorer</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>Exporter</translation>
    </message>
    <message>
      <source>Export Again</source>
      <translation>Exporter à nouveau</translation>
    </message>
    <message>
      <source>Export for an En&amp;gine…</source>
      <translation>&amp;Exporter pour un moteur…</translation>
    </message>
    <message>
      <source>Export for an Engine</source>
      <translation>Exporter pour un moteur</translation>
    </message>
    <message>
      <source>Export settings</source>
      <translation>Réglages d’export</translation>
    </message>
    <message>
      <source>Export with every &amp;save</source>
      <translation>Exporter à chaque enregi&amp;strement</translation>
    </message>
    <message>
      <source>Exported %1</source>
      <translation>%1 exporté</translation>
    </message>
    <message>
      <source>Exporting %1…</source>
      <translation>Export de %1…</translation>
    </message>
    <message>
      <source>Exports to the same file as last time</source>
      <translation>Exporte dans le même fichier que la dernière fois</translation>
    </message>
    <message>
      <source>Expression</source>
      <translation>Expression</translation>
    </message>
    <message>
      <source>Extrude</source>
      <translation>Extruder</translation>
    </message>
    <message>
      <source>Extrude face</source>
      <translation>Extruder la face</translation>
    </message>
    <message>
      <source>Extrusion</source>
      <translation>Extrusion</translation>
    </message>
    <message>
      <source>FGD files (*.fgd *.FGD)</source>
      <translation>Fichiers FGD (*.fgd *.FGD)</translation>
    </message>
    <message>
      <source>Faces that meet at up to this angle are shaded as one curve</source>
      <translation>Les faces qui se rencontrent jusqu’à cet angle sont ombrées comme une seule courbe</translation>
    </message>
    <message>
      <source>Feet</source>
      <translation>Pieds</translation>
    </message>
    <message>
      <source>File</source>
      <translation>Fichier</translation>
    </message>
    <message>
      <source>Filter</source>
      <translation>Filtrer</translation>
    </message>
    <message>
      <source>Filter commands</source>
      <translation>Filtrer les commandes</translation>
    </message>
    <message>
      <source>Find a class</source>
      <translation>Chercher une classe</translation>
    </message>
    <message>
      <source>Find a material</source>
      <translation>Chercher un matériau</translation>
    </message>
    <message>
      <source>Find a prefab</source>
      <translation>Chercher un préfabriqué</translation>
    </message>
    <message>
      <source>Fit</source>
      <translation>Ajuster</translation>
    </message>
    <message>
      <source>Fit across</source>
      <translation>Ajuster en largeur</translation>
    </message>
    <message>
      <source>Fit down</source>
      <translation>Ajuster en hauteur</translation>
    </message>
    <message>
      <source>Fit texture</source>
      <translation>Ajuster la texture</translation>
    </message>
    <message>
      <source>Flatten</source>
      <translation>Aplanir</translation>
    </message>
    <message>
      <source>Flip</source>
      <translation>Retourner</translation>
    </message>
    <message>
      <source>Flip Texture &amp;Down</source>
      <translation>&amp;Retourner la texture verticalement</translation>
    </message>
    <message>
      <source>Flip Texture A&amp;cross</source>
      <translation>&amp;Retourner la texture horizontalement</translation>
    </message>
    <message>
      <source>Flip along &amp;%1</source>
      <translation>Retourner selon &amp;%1</translation>
    </message>
    <message>
      <source>Flip texture</source>
      <translation>Retourner la texture</translation>
    </message>
    <message>
      <source>Flipped: it is a wall of the hole in %1, so it faces into the hole.</source>
      <translation>Retourné : c’est une paroi du trou dans %1, il regarde donc vers le trou.</translation>
    </message>
    <message>
      <source>Flipped: the result is empty behind it and solid in front.</source>
      <translation>Retourné : le résultat est vide derrière et plein devant.</translation>
    </message>
    <message>
      <source>For engines</source>
      <translation>Pour les moteurs</translation>
    </message>
    <message>
      <source>For lod: where the viewer looks (default: the centre)</source>
      <translation>Pour lod : où regarde l’observateur (par défaut : le centre)</translation>
    </message>
    <message>
      <source>Foundation</source>
      <translation>Fondation</translation>
    </message>
    <message>
      <source>Four Equal Views</source>
      <translation>Quatre vues égales</translation>
    </message>
    <message>
      <source>Four Methods</source>
      <translation>Quatre méthodes</translation>
    </message>
    <message>
      <source>Frame</source>
      <translation>Cadre</translation>
    </message>
    <message>
      <source>Frame &amp;All</source>
      <translation>Tout c&amp;adrer</translation>
    </message>
    <message>
      <source>Freeze the LOD camera</source>
      <translation>Figer la caméra de LOD</translation>
    </message>
    <message>
      <source>From</source>
      <translation>De</translation>
    </message>
    <message>
      <source>From 0 to 1</source>
      <translation>De 0 à 1</translation>
    </message>
    <message>
      <source>From 0 to 1, where it glows in its own colour</source>
      <translation>De 0 à 1, où il luit de sa propre couleur</translation>
    </message>
    <message>
      <source>From 0, clear, to 1, opaque</source>
      <translation>De 0, transparent, à 1, opaque</translation>
    </message>
    <message>
      <source>From 0, polished, to 1, matt</source>
      <translation>De 0, poli, à 1, mat</translation>
    </message>
    <message>
      <source>Front</source>
      <translation>Face</translation>
    </message>
    <message>
      <source>Game data</source>
      <translation>Données de jeu</translation>
    </message>
    <message>
      <source>Generator</source>
      <translation>Générateur</translation>
    </message>
    <message>
      <source>Give one file at most.</source>
      <translation>Donnez un fichier au plus.</translation>
    </message>
    <message>
      <source>Gives up the parameters of a shape or an array, so that each part can be edited</source>
      <translation>Abandonne les paramètres d’une forme ou d’un réseau, pour en modifier chaque partie</translation>
    </message>
    <message>
      <source>Gizmos follow the node's own axes</source>
      <translation>Les manipulateurs suivent les axes du nœud</translation>
    </message>
    <message>
      <source>Glaciers</source>
      <translation>Glaciers</translation>
    </message>
    <message>
      <source>Grid</source>
      <translation>Grille</translation>
    </message>
    <message>
      <source>Grid %1 m</source>
      <translation>Grille %1 m</translation>
    </message>
    <message>
      <source>Ground</source>
      <translation>Sol</translation>
    </message>
    <message>
      <source>Group</source>
      <translation>Groupe</translation>
    </message>
    <message>
      <source>Height</source>
      <translation>Hauteur</translation>
    </message>
    <message>
      <source>Height in metres, of x, y and z from -1 to 1:</source>
      <translation>Hauteur en mètres, selon x, y et z de -1 à 1 :</translation>
    </message>
    <message>
      <source>Heightfield</source>
      <translation>Champ de hauteur</translation>
    </message>
    <message>
      <source>Heightmap</source>
      <translation>Carte d’altitude</translation>
    </message>
    <message>
      <source>Heightmap from an Image…</source>
      <translation>Carte d’altitude depuis une image…</translation>
    </message>
    <message>
      <source>Hel&amp;p</source>
      <translation>Aid&amp;e</translation>
    </message>
    <message>
      <source>Held in the scene</source>
      <translation>Contenu dans la scène</translation>
    </message>
    <message>
      <source>Hermite normals</source>
      <translation>Normales d’Hermite</translation>
    </message>
    <message>
      <source>Hide</source>
      <translation>Masquer</translation>
    </message>
    <message>
      <source>Hide. It stays in the result.</source>
      <translation>Masquer. Il reste dans le résultat.</translation>
    </message>
    <message>
      <source>Hides all but the selection</source>
      <translation>Masque tout sauf la sélection</translation>
    </message>
    <message>
      <source>History</source>
      <translation>Historique</translation>
    </message>
    <message>
      <source>Hollow</source>
      <translation>Évider</translation>
    </message>
    <message>
      <source>How far the sun stands above the horizon, where you are.</source>
      <translation>La hauteur du soleil sur l’horizon, là où vous êtes.</translation>
    </message>
    <message>
      <source>How far the sun stands to the right of where you look.</source>
      <translation>De combien le soleil est à droite de votre regard.</translation>
    </message>
    <message>
      <source>How far they may stray, on a screen 1920 pixels and 60 degrees wide (default: 2)</source>
      <translation>L’écart permis, sur un écran large de 1920 pixels et 60 degrés (par défaut : 2)</translation>
    </message>
    <message>
      <source>How many times the cage is subdivided.</source>
      <translation>Combien de fois la cage est subdivisée.</translation>
    </message>
    <message>
      <source>How much there is, where the Earth has 1.</source>
      <translation>Sa quantité, la Terre en ayant 1.</translation>
    </message>
    <message>
      <source>Hull</source>
      <translation>Enveloppe</translation>
    </message>
    <message>
      <source>If above</source>
      <translation>Si dessus</translation>
    </message>
    <message>
      <source>If below</source>
      <translation>Si dessous</translation>
    </message>
    <message>
      <source>If beside</source>
      <translation>Si à côté</translation>
    </message>
    <message>
      <source>If near</source>
      <translation>Si proche</translation>
    </message>
    <message>
      <source>Ignore the export settings that the scene remembers</source>
      <translation>Ignorer les réglages d’export retenus par la scène</translation>
    </message>
    <message>
      <source>Images (*.png *.jpg *.jpeg *.tga)</source>
      <translation>Images (*.png *.jpg *.jpeg *.tga)</translation>
    </message>
    <message>
      <source>Images (*.png *.pgm *.bmp *.jpg *.jpeg *.tif *.tiff)</source>
      <translation>Images (*.png *.pgm *.bmp *.jpg *.jpeg *.tif *.tiff)</translation>
    </message>
    <message>
      <source>Import</source>
      <translation>Importer</translation>
    </message>
    <message>
      <source>Import Mesh</source>
      <translation>Importer un maillage</translation>
    </message>
    <message>
      <source>In place, with every instance following</source>
      <translation>Sur place ; chaque instance suit</translation>
    </message>
    <message>
      <source>In repeats, across and down</source>
      <translation>En répétitions, en largeur et en hauteur</translation>
    </message>
    <message>
      <source>In the middle of the view, each in the colour of its edge's axis.</source>
      <translation>Au milieu de la vue, chacune de la couleur de l’axe de son arête.</translation>
    </message>
    <message>
      <source>In this level</source>
      <translation>Dans ce niveau</translation>
    </message>
    <message>
      <source>In use</source>
      <translation>Utilisés</translation>
    </message>
    <message>
      <source>In&amp;vert Selection</source>
      <translation>In&amp;verser la sélection</translation>
    </message>
    <message>
      <source>Inches</source>
      <translation>Pouces</translation>
    </message>
    <message>
      <source>Inherited</source>
      <translation>Hérité</translation>
    </message>
    <message>
      <source>Inside</source>
      <translation>Dedans</translation>
    </message>
    <message>
      <source>Instance</source>
      <translation>Instance</translation>
    </message>
    <message>
      <source>Instance of “%1”</source>
      <translation>Instance de « %1 »</translation>
    </message>
    <message>
      <source>Intersect</source>
      <translation>Intersecter</translation>
    </message>
    <message>
      <source>Intersection</source>
      <translation>Intersection</translation>
    </message>
    <message>
      <source>Islands</source>
      <translation>Îles</translation>
    </message>
    <message>
      <source>Isolate</source>
      <translation>Isoler</translation>
    </message>
    <message>
      <source>Its image is missing. %1</source>
      <translation>Son image manque. %1</translation>
    </message>
    <message>
      <source>Its own face</source>
      <translation>Sa propre face</translation>
    </message>
    <message>
      <source>Keep</source>
      <translation>Garder</translation>
    </message>
    <message>
      <source>Keeps only what each operation in it would make too.</source>
      <translation>Ne garde que ce que chacune de ses opérations produirait aussi.</translation>
    </message>
    <message>
      <source>Kept: the result is solid behind it and empty in front.</source>
      <translation>Gardé : le résultat est plein derrière et vide devant.</translation>
    </message>
    <message>
      <source>Key</source>
      <translation>Clé</translation>
    </message>
    <message>
      <source>Keys</source>
      <translation>Raccourcis</translation>
    </message>
    <message>
      <source>Later</source>
      <translation>Plus tard</translation>
    </message>
    <message numerus="yes">
      <source>Least table: %Ln rows</source>
      <translation>
        <numerusform>Table minimale : %Ln ligne</numerusform>
        <numerusform>Table minimale : %Ln lignes</numerusform>
      </translation>
    </message>
    <message>
      <source>Left is behind a plane, right is in front. A full square is a solid leaf, a hollow one is empty. Click a node to show and unfold it, double click to fold it, drag to pan, and use the wheel to zoom.</source>
      <translation>À gauche, l’arrière d’un plan ; à droite, l’avant. Un carré plein est une feuille pleine, un carré creux une feuille vide. Cliquez un nœud pour l’afficher et le déplier, double-cliquez pour le replier, glissez pour déplacer, et zoomez à la molette.</translation>
    </message>
    <message>
      <source>Left out, as it has no volume.</source>
      <translation>Écarté, faute de volume.</translation>
    </message>
    <message>
      <source>Left out, as it has too many faces.</source>
      <translation>Écarté, car il a trop de faces.</translation>
    </message>
    <message>
      <source>Left out, as it is too far from the origin.</source>
      <translation>Écarté, car trop loin de l’origine.</translation>
    </message>
    <message>
      <source>Left out, as its faces do not close it.</source>
      <translation>Écarté, car ses faces ne le ferment pas.</translation>
    </message>
    <message>
      <source>Lets the brushes of this group carve what comes before the group.</source>
      <translation>Permet aux brosses de ce groupe de creuser ce qui le précède.</translation>
    </message>
    <message>
      <source>Level</source>
      <translation>Niveau</translation>
    </message>
    <message>
      <source>Levels of detail</source>
      <translation>Niveaux de détail</translation>
    </message>
    <message>
      <source>Light&amp;map UVs</source>
      <translation>UV de light&amp;map</translation>
    </message>
    <message>
      <source>Lightmap s&amp;ide</source>
      <translation>Côté de la l&amp;ightmap</translation>
    </message>
    <message>
      <source>Lists the keyboard shortcuts, and changes them</source>
      <translation>Liste les raccourcis clavier et les modifie</translation>
    </message>
    <message>
      <source>Lock</source>
      <translation>Verrouiller</translation>
    </message>
    <message>
      <source>Lock, so that clicks pass through it</source>
      <translation>Verrouiller, pour que les clics le traversent</translation>
    </message>
    <message>
      <source>Look around; W A S D fly</source>
      <translation>Regarder ; W A S D pour voler</translation>
    </message>
    <message>
      <source>Look for missing textures in this folder or WAD; may be repeated</source>
      <translation>Chercher les textures manquantes dans ce dossier ou WAD ; répétable</translation>
    </message>
    <message>
      <source>Looks for missing textures here. May be repeated.</source>
      <translation>Cherche ici les textures manquantes. Répétable.</translation>
    </message>
    <message>
      <source>Make Model</source>
      <translation>Créer un modèle</translation>
    </message>
    <message>
      <source>Make Prefab</source>
      <translation>Créer un préfabriqué</translation>
    </message>
    <message>
      <source>Make model</source>
      <translation>Créer un modèle</translation>
    </message>
    <message>
      <source>Make prefab</source>
      <translation>Créer un préfabriqué</translation>
    </message>
    <message>
      <source>Makes a closed mesh of the ground under the camera, ten times that width, to build on or export.</source>
      <translation>Fait du sol sous la caméra un maillage fermé, dix fois plus large, pour y bâtir ou l’exporter.</translation>
    </message>
    <message>
      <source>Makes a room of a brush, with walls one grid step thick</source>
      <translation>Fait d’une brosse une pièce aux murs épais d’un pas de grille</translation>
    </message>
    <message>
      <source>Makes a smooth surface with the brush or mesh as its cage</source>
      <translation>Crée une surface lisse dont la brosse ou le maillage est la cage</translation>
    </message>
    <message>
      <source>Makes it a group that no longer follows its prefab</source>
      <translation>En fait un groupe qui ne suit plus son préfabriqué</translation>
    </message>
    <message>
      <source>Makes the selection a part that can be placed many times</source>
      <translation>Fait de la sélection une pièce à placer plusieurs fois</translation>
    </message>
    <message>
      <source>Makes the selection a solid of its own, such as a door</source>
      <translation>Fait de la sélection un solide à part, comme une porte</translation>
    </message>
    <message>
      <source>Marching cubes</source>
      <translation>Marching cubes</translation>
    </message>
    <message>
      <source>Material</source>
      <translation>Matériau</translation>
    </message>
    <message>
      <source>Material %1</source>
      <translation>Matériau %1</translation>
    </message>
    <message>
      <source>Materials</source>
      <translation>Matériaux</translation>
    </message>
    <message>
      <source>Maximise or restore this view</source>
      <translation>Agrandir ou restaurer cette vue</translation>
    </message>
    <message>
      <source>Mended: %1</source>
      <translation>Réparé : %1</translation>
    </message>
    <message>
      <source>Mesas</source>
      <translation>Mesas</translation>
    </message>
    <message>
      <source>Mesh</source>
      <translation>Maillage</translation>
    </message>
    <message>
      <source>Mesh from a File…</source>
      <translation>Maillage depuis un fichier…</translation>
    </message>
    <message>
      <source>Mesh volumes and planets at the detail seen from there</source>
      <translation>Mailler volumes et planètes au détail vu de là</translation>
    </message>
    <message>
      <source>Mesher</source>
      <translation>Mailleur</translation>
    </message>
    <message>
      <source>Meshes (*.obj *.stl *.ply *.off *.gltf *.glb *.fbx)</source>
      <translation>Maillages (*.obj *.stl *.ply *.off *.gltf *.glb *.fbx)</translation>
    </message>
    <message>
      <source>Meshes volumes for the camera, in the views and in exports, while this panel is open. Only Transvoxel mixes levels.</source>
      <translation>Maille les volumes pour la caméra, dans les vues et les exports, tant que ce panneau est ouvert. Seul Transvoxel mélange les niveaux.</translation>
    </message>
    <message>
      <source>Metallic</source>
      <translation>Métallique</translation>
    </message>
    <message>
      <source>Metres</source>
      <translation>Mètres</translation>
    </message>
    <message>
      <source>Millimetres</source>
      <translation>Millimètres</translation>
    </message>
    <message>
      <source>Mirror</source>
      <translation>Miroir</translation>
    </message>
    <message>
      <source>Mirror left and right</source>
      <translation>Inverser gauche et droite</translation>
    </message>
    <message>
      <source>Missing</source>
      <translation>Manquants</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>Modèle</translation>
    </message>
    <message>
      <source>Moon</source>
      <translation>Lune</translation>
    </message>
    <message>
      <source>More</source>
      <translation>Plus</translation>
    </message>
    <message>
      <source>More Shapes</source>
      <translation>Autres formes</translation>
    </message>
    <message>
      <source>Mortise Manual</source>
      <translation>Manuel de Mortise</translation>
    </message>
    <message>
      <source>Mortise scene</source>
      <translation>Scène Mortise</translation>
    </message>
    <message>
      <source>Mortise scene (*.mortise)</source>
      <translation>Scène Mortise (*.mortise)</translation>
    </message>
    <message>
      <source>Mortise was stopped before “%1” was saved.</source>
      <translation>Mortise s’est arrêté avant l’enregistrement de « %1 ».</translation>
    </message>
    <message>
      <source>Mortise, a level editor with real-time CSG.</source>
      <translation>Mortise, un éditeur de niveaux avec CSG en temps réel.</translation>
    </message>
    <message>
      <source>Move</source>
      <translation>Déplacer</translation>
    </message>
    <message>
      <source>Move Operation</source>
      <translation>Déplacer l’opération</translation>
    </message>
    <message>
      <source>Move corners</source>
      <translation>Déplacer des coins</translation>
    </message>
    <message>
      <source>Move face</source>
      <translation>Déplacer la face</translation>
    </message>
    <message>
      <source>Move the mouse out to add, or in to subtract, then click · Or type a depth, then Enter · Esc: cancel</source>
      <translation>Tirez pour ajouter ou poussez pour soustraire, puis cliquez · Ou tapez une profondeur, puis Entrée · Échap : annuler</translation>
    </message>
    <message>
      <source>Moves the corners, edges and faces of the selected brushes</source>
      <translation>Déplace les coins, arêtes et faces des brosses sélectionnées</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Nom</translation>
    </message>
    <message>
      <source>Name nodes for this engine, and take its usual collision and lightmap UVs</source>
      <translation>Nommer les nœuds pour ce moteur, et prendre ses collisions et UV de lightmap habituels</translation>
    </message>
    <message>
      <source>Name property</source>
      <translation>Nommer la propriété</translation>
    </message>
    <message>
      <source>New Level</source>
      <translation>Nouveau niveau</translation>
    </message>
    <message>
      <source>New Material</source>
      <translation>Nouveau matériau</translation>
    </message>
    <message>
      <source>No Key</source>
      <translation>Aucune touche</translation>
    </message>
    <message>
      <source>No window can be opened: there is no display. mortise-cli works without one.</source>
      <translation>Aucune fenêtre ne peut s’ouvrir, faute d’affichage. mortise-cli fonctionne sans.</translation>
    </message>
    <message>
      <source>None</source>
      <translation>Aucune</translation>
    </message>
    <message>
      <source>Normal map</source>
      <translation>Carte de normales</translation>
    </message>
    <message>
      <source>Not asked</source>
      <translation>Non interrogée</translation>
    </message>
    <message>
      <source>Nothing is broken, idle, buried, floating or off the grid.</source>
      <translation>Rien n’est cassé, inutile, enfoui, flottant ou hors grille.</translation>
    </message>
    <message>
      <source>Nothing matches.</source>
      <translation>Aucun résultat.</translation>
    </message>
    <message>
      <source>Nudge</source>
      <translation>Décaler</translation>
    </message>
    <message>
      <source>Nudge Back</source>
      <translation>Décaler en arrière</translation>
    </message>
    <message>
      <source>Nudge Down</source>
      <translation>Décaler vers le bas</translation>
    </message>
    <message>
      <source>Nudge Forward</source>
      <translation>Décaler en avant</translation>
    </message>
    <message>
      <source>Nudge Left</source>
      <translation>Décaler à gauche</translation>
    </message>
    <message>
      <source>Nudge Right</source>
      <translation>Décaler à droite</translation>
    </message>
    <message>
      <source>Nudge Up</source>
      <translation>Décaler vers le haut</translation>
    </message>
    <message>
      <source>OFF</source>
      <translation>OFF</translation>
    </message>
    <message>
      <source>Ocean</source>
      <translation>Océan</translation>
    </message>
    <message>
      <source>Offset</source>
      <translation>Décalage</translation>
    </message>
    <message>
      <source>Offset %1</source>
      <translation>Décalage %1</translation>
    </message>
    <message>
      <source>One View</source>
      <translation>Une vue</translation>
    </message>
    <message>
      <source>One View over Three</source>
      <translation>Une vue sur trois</translation>
    </message>
    <message>
      <source>One mesh</source>
      <translation>Un seul maillage</translation>
    </message>
    <message>
      <source>One mesh for each outermost group, or for each cell</source>
      <translation>Un maillage par groupe extérieur, ou par cellule</translation>
    </message>
    <message>
      <source>Only the first pieces are shown.</source>
      <translation>Seuls les premiers morceaux sont affichés.</translation>
    </message>
    <message>
      <source>Only the node or layer of this id or name; may be repeated</source>
      <translation>Seulement le nœud ou le calque de cet identifiant ou nom ; répétable</translation>
    </message>
    <message>
      <source>Only this node and those under it</source>
      <translation>Seulement ce nœud et ceux qu’il contient</translation>
    </message>
    <message>
      <source>Opacity</source>
      <translation>Opacité</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>Ouvrir</translation>
    </message>
    <message>
      <source>Open &amp;Recent</source>
      <translation>Fichie&amp;rs récents</translation>
    </message>
    <message>
      <source>Open an Example</source>
      <translation>Ouvrir un exemple</translation>
    </message>
    <message>
      <source>Opening</source>
      <translation>Ouverture</translation>
    </message>
    <message>
      <source>Operations</source>
      <translation>Opérations</translation>
    </message>
    <message>
      <source>Options</source>
      <translation>Options</translation>
    </message>
    <message>
      <source>Orbit</source>
      <translation>Orbite</translation>
    </message>
    <message>
      <source>Orbiting the point under the cursor</source>
      <translation>Orbite autour du point sous le curseur</translation>
    </message>
    <message>
      <source>Out makes more of the brush, in makes its opposite · Type a distance · Esc: cancel</source>
      <translation>Vers l’extérieur prolonge la brosse, vers l’intérieur crée son contraire · Tapez une distance · Échap : annuler</translation>
    </message>
    <message>
      <source>Out of date: rebuild</source>
      <translation>Périmé : reconstruire</translation>
    </message>
    <message>
      <source>Outline</source>
      <translation>Contour</translation>
    </message>
    <message>
      <source>Outliner</source>
      <translation>Arborescence</translation>
    </message>
    <message>
      <source>Outside</source>
      <translation>Dehors</translation>
    </message>
    <message>
      <source>P&amp;aste</source>
      <translation>&amp;Coller</translation>
    </message>
    <message>
      <source>PLY</source>
      <translation>PLY</translation>
    </message>
    <message>
      <source>Page</source>
      <translation>Page</translation>
    </message>
    <message>
      <source>Paint</source>
      <translation>Peindre</translation>
    </message>
    <message>
      <source>Paint Ground</source>
      <translation>Peindre le sol</translation>
    </message>
    <message>
      <source>Panels</source>
      <translation>Panneaux</translation>
    </message>
    <message>
      <source>Panning</source>
      <translation>Déplacement de la vue</translation>
    </message>
    <message>
      <source>Pass through</source>
      <translation>Traversant</translation>
    </message>
    <message>
      <source>Paste</source>
      <translation>Coller</translation>
    </message>
    <message>
      <source>Path</source>
      <translation>Chemin</translation>
    </message>
    <message>
      <source>Perspective</source>
      <translation>Perspective</translation>
    </message>
    <message>
      <source>Pieces: %1 kept, %2 flipped, %3 removed. Slivers: %4.</source>
      <translation>Morceaux : %1 gardés, %2 retournés, %3 retirés. Échardes : %4.</translation>
    </message>
    <message>
      <source>Pivot</source>
      <translation>Pivot</translation>
    </message>
    <message>
      <source>Place %1</source>
      <translation>Placer %1</translation>
    </message>
    <message>
      <source>Place Mesh</source>
      <translation>Placer le maillage</translation>
    </message>
    <message>
      <source>Place entity</source>
      <translation>Placer une entité</translation>
    </message>
    <message>
      <source>Place model</source>
      <translation>Placer un modèle</translation>
    </message>
    <message>
      <source>Place prefab</source>
      <translation>Placer un préfabriqué</translation>
    </message>
    <message>
      <source>Planet</source>
      <translation>Planète</translation>
    </message>
    <message>
      <source>Planet View</source>
      <translation>Vue de la planète</translation>
    </message>
    <message>
      <source>Position</source>
      <translation>Position</translation>
    </message>
    <message>
      <source>Prefabs</source>
      <translation>Préfabriqués</translation>
    </message>
    <message>
      <source>Preset</source>
      <translation>Préréglage</translation>
    </message>
    <message>
      <source>Print as JSON how a level is evaluated</source>
      <translation>Afficher en JSON comment un niveau est évalué</translation>
    </message>
    <message>
      <source>Print counts, measures and times as one JSON object</source>
      <translation>Afficher nombres, mesures et durées en un objet JSON</translation>
    </message>
    <message>
      <source>Probe: empty</source>
      <translation>Sonde : vide</translation>
    </message>
    <message>
      <source>Probe: solid</source>
      <translation>Sonde : plein</translation>
    </message>
    <message>
      <source>Problems</source>
      <translation>Problèmes</translation>
    </message>
    <message>
      <source>Profile</source>
      <translation>Profil</translation>
    </message>
    <message>
      <source>Project along the world's axes</source>
      <translation>Projeter selon les axes du monde</translation>
    </message>
    <message>
      <source>Projects it along the world's axes</source>
      <translation>La projette selon les axes du monde</translation>
    </message>
    <message>
      <source>Prop</source>
      <translation>Accessoire</translation>
    </message>
    <message>
      <source>Prop: it neither cuts nor is cut</source>
      <translation>Accessoire : ne coupe pas et n’est pas coupé</translation>
    </message>
    <message>
      <source>Properties</source>
      <translation>Propriétés</translation>
    </message>
    <message>
      <source>Push or pull a face</source>
      <translation>Pousser ou tirer une face</translation>
    </message>
    <message>
      <source>Push or pull the face · Type a distance · Esc: cancel</source>
      <translation>Poussez ou tirez la face · Tapez une distance · Échap : annuler</translation>
    </message>
    <message>
      <source>Puts the chosen material on faces</source>
      <translation>Applique le matériau choisi aux faces</translation>
    </message>
    <message>
      <source>Quake map</source>
      <translation>Carte Quake</translation>
    </message>
    <message>
      <source>R&amp;eload Textures and Libraries</source>
      <translation>R&amp;echarger textures et bibliothèques</translation>
    </message>
    <message>
      <source>Radial array</source>
      <translation>Réseau circulaire</translation>
    </message>
    <message>
      <source>Radius</source>
      <translation>Rayon</translation>
    </message>
    <message>
      <source>Re&amp;name</source>
      <translation>Re&amp;nommer</translation>
    </message>
    <message>
      <source>Re&amp;peat</source>
      <translation>Ré&amp;péter</translation>
    </message>
    <message>
      <source>Reading %1…</source>
      <translation>Lecture de %1…</translation>
    </message>
    <message>
      <source>Recover</source>
      <translation>Récupérer</translation>
    </message>
    <message>
      <source>Relative to the scene's folder. It is read again when it changes.</source>
      <translation>Relatif au dossier de la scène. Il est relu quand il change.</translation>
    </message>
    <message>
      <source>Release to keep · Or type the value, then Enter · Esc: cancel</source>
      <translation>Relâchez pour valider · Ou tapez la valeur, puis Entrée · Échap : annuler</translation>
    </message>
    <message>
      <source>Release to place the point · Esc: cancel</source>
      <translation>Relâchez pour placer le point · Échap : annuler</translation>
    </message>
    <message>
      <source>Release to select what is wholly inside · Esc: cancel</source>
      <translation>Relâchez pour sélectionner ce qui est entièrement dedans · Échap : annuler</translation>
    </message>
    <message>
      <source>Reload %1</source>
      <translation>Recharger %1</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>Retirer</translation>
    </message>
    <message>
      <source>Remove %1</source>
      <translation>Retirer %1</translation>
    </message>
    <message>
      <source>Remove entity definitions</source>
      <translation>Retirer des définitions d’entités</translation>
    </message>
    <message>
      <source>Remove property</source>
      <translation>Retirer la propriété</translation>
    </message>
    <message>
      <source>Removed: %1 comes later and has a face here too, so the area is that brush's.</source>
      <translation>Retiré : %1 vient après et a aussi une face ici, la zone lui revient donc.</translation>
    </message>
    <message>
      <source>Removed: an intersection leaves nothing of this brush.</source>
      <translation>Retiré : une intersection ne laisse rien de cette brosse.</translation>
    </message>
    <message>
      <source>Removed: it lies face to face with %1, which comes later and so decides this area.</source>
      <translation>Retiré : il est face à face avec %1, qui vient après et décide donc de cette zone.</translation>
    </message>
    <message>
      <source>Removed: it lies in a face of %1, and together they leave the same on both sides.</source>
      <translation>Retiré : il est dans une face de %1, et ensemble ils laissent la même chose des deux côtés.</translation>
    </message>
    <message>
      <source>Removed: it lies inside %1, which carves away both sides of it.</source>
      <translation>Retiré : il est dans %1, qui creuse ses deux côtés.</translation>
    </message>
    <message>
      <source>Removed: it lies inside %1, which leaves solid on both sides of it.</source>
      <translation>Retiré : il est dans %1, qui laisse de la matière des deux côtés.</translation>
    </message>
    <message>
      <source>Removed: it lies outside %1, and only what is inside that counts here.</source>
      <translation>Retiré : il est hors de %1, et seul ce qui est dedans compte ici.</translation>
    </message>
    <message>
      <source>Removed: there is no solid here for it to carve.</source>
      <translation>Retiré : il n’y a ici aucune matière à creuser.</translation>
    </message>
    <message>
      <source>Removed: this brush touches nothing that it could carve.</source>
      <translation>Retiré : cette brosse ne touche rien qu’elle puisse creuser.</translation>
    </message>
    <message>
      <source>Rename</source>
      <translation>Renommer</translation>
    </message>
    <message>
      <source>Rename Operation</source>
      <translation>Renommer l’opération</translation>
    </message>
    <message>
      <source>Reparent</source>
      <translation>Changer de parent</translation>
    </message>
    <message>
      <source>Repeat</source>
      <translation>Répétition</translation>
    </message>
    <message>
      <source>Repeat %1</source>
      <translation>Répétition %1</translation>
    </message>
    <message>
      <source>Repeats the selection; the copies follow every change to it</source>
      <translation>Répète la sélection ; les copies suivent chaque modification</translation>
    </message>
    <message>
      <source>Replaces brushes with the hull around them</source>
      <translation>Remplace les brosses par leur enveloppe</translation>
    </message>
    <message>
      <source>Replay</source>
      <translation>Rejouer</translation>
    </message>
    <message>
      <source>Replays the construction, node by node</source>
      <translation>Rejoue la construction, nœud par nœud</translation>
    </message>
    <message>
      <source>Reset</source>
      <translation>Réinitialiser</translation>
    </message>
    <message>
      <source>Reset texture</source>
      <translation>Réinitialiser la texture</translation>
    </message>
    <message>
      <source>Return Model to the &amp;World</source>
      <translation>&amp;Rendre le modèle au monde</translation>
    </message>
    <message>
      <source>Return to the world</source>
      <translation>Rendre au monde</translation>
    </message>
    <message>
      <source>Reversed</source>
      <translation>Inversée</translation>
    </message>
    <message>
      <source>Revolution</source>
      <translation>Révolution</translation>
    </message>
    <message>
      <source>Right drag</source>
      <translation>Glisser droit</translation>
    </message>
    <message>
      <source>Rings</source>
      <translation>Anneaux</translation>
    </message>
    <message>
      <source>Rise</source>
      <translation>Montée</translation>
    </message>
    <message>
      <source>Room</source>
      <translation>Pièce</translation>
    </message>
    <message>
      <source>Rotate</source>
      <translation>Pivoter</translation>
    </message>
    <message>
      <source>Rotation</source>
      <translation>Rotation</translation>
    </message>
    <message>
      <source>Roughness</source>
      <translation>Rugosité</translation>
    </message>
    <message>
      <source>Rounding</source>
      <translation>Arrondi</translation>
    </message>
    <message>
      <source>Routing</source>
      <translation>Routage</translation>
    </message>
    <message>
      <source>Routing tables</source>
      <translation>Tables de routage</translation>
    </message>
    <message>
      <source>Routing tables, a BSP tree, what touches what, mistakes, or a planet's chunks</source>
      <translation>Tables de routage, arbre BSP, contacts, erreurs ou tronçons d’une planète</translation>
    </message>
    <message>
      <source>Row %1</source>
      <translation>Ligne %1</translation>
    </message>
    <message>
      <source>Row asks</source>
      <translation>La ligne interroge</translation>
    </message>
    <message>
      <source>Rules</source>
      <translation>Règles</translation>
    </message>
    <message>
      <source>Run a script of edits on a level</source>
      <translation>Exécuter un script de modifications sur un niveau</translation>
    </message>
    <message>
      <source>Run mortise-cli SUBCOMMAND --help for its options.
Exit status: 0 done, 1 bad input or a failed write, 2 wrong usage.</source>
      <translation>Lancez mortise-cli SUBCOMMAND --help pour ses options.
Code de sortie : 0 terminé, 1 entrée incorrecte ou échec d’écriture, 2 mauvais usage.</translation>
    </message>
    <message>
      <source>Runs it earlier</source>
      <translation>L’exécute plus tôt</translation>
    </message>
    <message>
      <source>Runs it later</source>
      <translation>L’exécute plus tard</translation>
    </message>
    <message>
      <source>Runs the operations in it, in order.</source>
      <translation>Exécute dans l’ordre les opérations qu’elle contient.</translation>
    </message>
    <message>
      <source>S&amp;nap</source>
      <translation>Aima&amp;nter</translation>
    </message>
    <message>
      <source>S&amp;plit</source>
      <translation>Décou&amp;page</translation>
    </message>
    <message>
      <source>STL</source>
      <translation>STL</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>Enregistrer</translation>
    </message>
    <message>
      <source>Save &amp;As…</source>
      <translation>&amp;Enregistrer sous…</translation>
    </message>
    <message>
      <source>Save As</source>
      <translation>Enregistrer sous</translation>
    </message>
    <message>
      <source>Save a Copy…</source>
      <translation>Enregistrer une copie…</translation>
    </message>
    <message>
      <source>Save over It</source>
      <translation>Écraser</translation>
    </message>
    <message>
      <source>Save the changes to “%1”?</source>
      <translation>Enregistrer les modifications de « %1 » ?</translation>
    </message>
    <message>
      <source>Saved %1</source>
      <translation>%1 enregistré</translation>
    </message>
    <message>
      <source>Saving %1…</source>
      <translation>Enregistrement de %1…</translation>
    </message>
    <message>
      <source>Saving over it loses those changes.</source>
      <translation>L’écraser fera perdre ces modifications.</translation>
    </message>
    <message>
      <source>Sc&amp;ale</source>
      <translation>&amp;Redimensionner</translation>
    </message>
    <message>
      <source>Scale</source>
      <translation>Échelle</translation>
    </message>
    <message>
      <source>Screen-space error: how far the mesh may stray from the true ground, in pixels.</source>
      <translation>Erreur à l’écran : l’écart permis entre le maillage et le vrai sol, en pixels.</translation>
    </message>
    <message>
      <source>Sculpt</source>
      <translation>Sculpter</translation>
    </message>
    <message>
      <source>Sculpt &amp;Terrain</source>
      <translation>Sculp&amp;ter le terrain</translation>
    </message>
    <message>
      <source>Seed</source>
      <translation>Graine</translation>
    </message>
    <message>
      <source>Sees the piece</source>
      <translation>Voit le morceau</translation>
    </message>
    <message>
      <source>Select &amp;All</source>
      <translation>&amp;Tout sélectionner</translation>
    </message>
    <message>
      <source>Select &amp;Inside</source>
      <translation>Sélect&amp;ionner l’intérieur</translation>
    </message>
    <message>
      <source>Select &amp;None</source>
      <translation>&amp;Ne rien sélectionner</translation>
    </message>
    <message>
      <source>Select &amp;Touching</source>
      <translation>Sélec&amp;tionner ce qui touche</translation>
    </message>
    <message>
      <source>Select Same &amp;Material</source>
      <translation>Sélectionner le &amp;même matériau</translation>
    </message>
    <message>
      <source>Select a brush to see how its faces are cut, and why each piece is kept or removed.</source>
      <translation>Sélectionnez une brosse pour voir comment ses faces sont coupées, et pourquoi chaque morceau est gardé ou retiré.</translation>
    </message>
    <message>
      <source>Select something to see its properties.</source>
      <translation>Sélectionnez un élément pour voir ses propriétés.</translation>
    </message>
    <message>
      <source>Select the Brushes</source>
      <translation>Sélectionner les brosses</translation>
    </message>
    <message>
      <source>Select two nodes. The later is added to, subtracted from or intersected with the earlier, by routing tables and by three BSP methods.</source>
      <translation>Sélectionnez deux nœuds. Le second est ajouté au premier, en est soustrait ou l’intersecte, par tables de routage et par trois méthodes BSP.</translation>
    </message>
    <message>
      <source>Select; drag to move</source>
      <translation>Sélectionner ; glisser pour déplacer</translation>
    </message>
    <message>
      <source>Selects what lies wholly inside the selected brushes</source>
      <translation>Sélectionne ce qui est entièrement dans les brosses sélectionnées</translation>
    </message>
    <message>
      <source>Selects what touches the selected brushes</source>
      <translation>Sélectionne ce qui touche les brosses sélectionnées</translation>
    </message>
    <message>
      <source>Sequence</source>
      <translation>Séquence</translation>
    </message>
    <message>
      <source>Set %1</source>
      <translation>Définir : %1</translation>
    </message>
    <message>
      <source>Set Air</source>
      <translation>Définir l’air</translation>
    </message>
    <message>
      <source>Set Climate</source>
      <translation>Définir le climat</translation>
    </message>
    <message>
      <source>Set Expression</source>
      <translation>Définir l’expression</translation>
    </message>
    <message>
      <source>Set File</source>
      <translation>Définir le fichier</translation>
    </message>
    <message>
      <source>Set Generations</source>
      <translation>Définir les générations</translation>
    </message>
    <message>
      <source>Set Height</source>
      <translation>Définir la hauteur</translation>
    </message>
    <message>
      <source>Set Heights</source>
      <translation>Définir les hauteurs</translation>
    </message>
    <message>
      <source>Set Level</source>
      <translation>Définir le niveau</translation>
    </message>
    <message>
      <source>Set Material</source>
      <translation>Définir le matériau</translation>
    </message>
    <message>
      <source>Set Mesher</source>
      <translation>Définir le mailleur</translation>
    </message>
    <message>
      <source>Set Ocean</source>
      <translation>Définir l’océan</translation>
    </message>
    <message>
      <source>Set Prop</source>
      <translation>Définir l’accessoire</translation>
    </message>
    <message>
      <source>Set Radius</source>
      <translation>Définir le rayon</translation>
    </message>
    <message>
      <source>Set Rules</source>
      <translation>Définir les règles</translation>
    </message>
    <message>
      <source>Set Seed</source>
      <translation>Définir la graine</translation>
    </message>
    <message>
      <source>Set Size</source>
      <translation>Définir la taille</translation>
    </message>
    <message>
      <source>Set Surface</source>
      <translation>Définir la surface</translation>
    </message>
    <message>
      <source>Set Voxel</source>
      <translation>Définir le voxel</translation>
    </message>
    <message>
      <source>Set class</source>
      <translation>Définir la classe</translation>
    </message>
    <message>
      <source>Set colour</source>
      <translation>Définir la couleur</translation>
    </message>
    <message>
      <source>Set face colliding</source>
      <translation>Définir la collision de la face</translation>
    </message>
    <message>
      <source>Set face drawn</source>
      <translation>Définir si la face est dessinée</translation>
    </message>
    <message>
      <source>Set material</source>
      <translation>Définir le matériau</translation>
    </message>
    <message>
      <source>Set operation</source>
      <translation>Définir l’opération</translation>
    </message>
    <message>
      <source>Set pass through</source>
      <translation>Définir le mode traversant</translation>
    </message>
    <message>
      <source>Set property</source>
      <translation>Définir la propriété</translation>
    </message>
    <message>
      <source>Set smoothing</source>
      <translation>Définir le lissage</translation>
    </message>
    <message>
      <source>Sh&amp;ow All</source>
      <translation>T&amp;out afficher</translation>
    </message>
    <message>
      <source>Shaded</source>
      <translation>Ombré</translation>
    </message>
    <message>
      <source>Shape</source>
      <translation>Forme</translation>
    </message>
    <message>
      <source>Shar&amp;pen Cage Edges</source>
      <translation>&amp;Durcir les arêtes de la cage</translation>
    </message>
    <message>
      <source>Sharpen</source>
      <translation>Durcir</translation>
    </message>
    <message>
      <source>Shift+drag</source>
      <translation>Maj+glisser</translation>
    </message>
    <message>
      <source>Shift: along one axis · Type repeats · Esc: cancel</source>
      <translation>Maj : selon un axe · Tapez des répétitions · Échap : annuler</translation>
    </message>
    <message>
      <source>Shift: whole brushes · Esc: cancel</source>
      <translation>Maj : brosses entières · Échap : annuler</translation>
    </message>
    <message>
      <source>Show</source>
      <translation>Afficher</translation>
    </message>
    <message>
      <source>Show Li&amp;ghts</source>
      <translation>&amp;Afficher les lumières</translation>
    </message>
    <message>
      <source>Show all</source>
      <translation>Tout afficher</translation>
    </message>
    <message>
      <source>Shows or hides this part of the window</source>
      <translation>Affiche ou masque cette partie de la fenêtre</translation>
    </message>
    <message>
      <source>Shows the version.</source>
      <translation>Affiche la version.</translation>
    </message>
    <message>
      <source>Shows this help.</source>
      <translation>Affiche cette aide.</translation>
    </message>
    <message>
      <source>Side</source>
      <translation>Côté</translation>
    </message>
    <message>
      <source>Sides</source>
      <translation>Côtés</translation>
    </message>
    <message>
      <source>Size</source>
      <translation>Taille</translation>
    </message>
    <message>
      <source>Slide texture</source>
      <translation>Déplacer la texture</translation>
    </message>
    <message>
      <source>Slides, stretches, turns, fits and wraps the textures of faces</source>
      <translation>Déplace, étire, tourne, ajuste et enroule les textures des faces</translation>
    </message>
    <message>
      <source>Smooth</source>
      <translation>Lisser</translation>
    </message>
    <message>
      <source>Smooth, with caves</source>
      <translation>Lisse, avec grottes</translation>
    </message>
    <message>
      <source>Snap Corners to &amp;Grid</source>
      <translation>Aimanter les coins à la &amp;grille</translation>
    </message>
    <message>
      <source>Snap It to the Grid</source>
      <translation>L’aimanter à la grille</translation>
    </message>
    <message>
      <source>Snap to Corners</source>
      <translation>Aux coins</translation>
    </message>
    <message>
      <source>Snap to Surfaces</source>
      <translation>Aux surfaces</translation>
    </message>
    <message>
      <source>Snap to grid</source>
      <translation>Aimanter à la grille</translation>
    </message>
    <message>
      <source>So&amp;ften Cage Edges</source>
      <translation>&amp;Adoucir les arêtes de la cage</translation>
    </message>
    <message>
      <source>Soften</source>
      <translation>Adoucir</translation>
    </message>
    <message>
      <source>Solid below an image's heights.</source>
      <translation>Plein sous les hauteurs d’une image.</translation>
    </message>
    <message>
      <source>Solid below this height, of x and z:</source>
      <translation>Plein sous cette hauteur, fonction de x et z :</translation>
    </message>
    <message>
      <source>Solid inside a mesh.</source>
      <translation>Plein à l’intérieur d’un maillage.</translation>
    </message>
    <message>
      <source>Solid where this is negative:</source>
      <translation>Plein là où ceci est négatif :</translation>
    </message>
    <message>
      <source>Sphere</source>
      <translation>Sphère</translation>
    </message>
    <message>
      <source>Spiral stairs</source>
      <translation>Escalier en colimaçon</translation>
    </message>
    <message>
      <source>Splitters in order</source>
      <translation>Séparateurs dans l’ordre</translation>
    </message>
    <message>
      <source>Stairs</source>
      <translation>Escalier</translation>
    </message>
    <message>
      <source>Start</source>
      <translation>Début</translation>
    </message>
    <message>
      <source>Stay, and export again whenever the level changes</source>
      <translation>Rester, et exporter à chaque modification du niveau</translation>
    </message>
    <message>
      <source>Step</source>
      <translation>Pas</translation>
    </message>
    <message>
      <source>Step %1°</source>
      <translation>Pas %1°</translation>
    </message>
    <message>
      <source>Steps</source>
      <translation>Marches</translation>
    </message>
    <message>
      <source>Stitching</source>
      <translation>Couture</translation>
    </message>
    <message>
      <source>Stretch texture</source>
      <translation>Étirer la texture</translation>
    </message>
    <message>
      <source>Strokes of the sculpting tool.</source>
      <translation>Coups de l’outil de sculpture.</translation>
    </message>
    <message>
      <source>Style</source>
      <translation>Style</translation>
    </message>
    <message>
      <source>Su&amp;bdivide</source>
      <translation>Su&amp;bdiviser</translation>
    </message>
    <message>
      <source>Subdivide</source>
      <translation>Subdiviser</translation>
    </message>
    <message>
      <source>Subdivision surface</source>
      <translation>Surface de subdivision</translation>
    </message>
    <message>
      <source>Subtract</source>
      <translation>Soustraire</translation>
    </message>
    <message>
      <source>Sun</source>
      <translation>Soleil</translation>
    </message>
    <message>
      <source>Sunset</source>
      <translation>Couchant</translation>
    </message>
    <message>
      <source>Sur&amp;face</source>
      <translation>S&amp;urface</translation>
    </message>
    <message>
      <source>Surface</source>
      <translation>Surface</translation>
    </message>
    <message>
      <source>Sweep</source>
      <translation>Balayage</translation>
    </message>
    <message>
      <source>Takes away what each operation in it makes by itself.</source>
      <translation>Retire ce que chacune de ses opérations produit seule.</translation>
    </message>
    <message>
      <source>Takes brushes copied from TrenchBroom too</source>
      <translation>Accepte aussi les brosses copiées depuis TrenchBroom</translation>
    </message>
    <message>
      <source>Temperate</source>
      <translation>Tempéré</translation>
    </message>
    <message>
      <source>Terrain</source>
      <translation>Terrain</translation>
    </message>
    <message>
      <source>Texture</source>
      <translation>Texture</translation>
    </message>
    <message>
      <source>Texture &amp;Lock</source>
      <translation>Textures &amp;liées</translation>
    </message>
    <message>
      <source>Textures</source>
      <translation>Textures</translation>
    </message>
    <message>
      <source>Textures found: %1. Materials of the level that got theirs: %2.</source>
      <translation>Textures trouvées : %1. Matériaux du niveau qui ont reçu la leur : %2.</translation>
    </message>
    <message>
      <source>The System's Language</source>
      <translation>Langue du système</translation>
    </message>
    <message>
      <source>The arrangement to start with: build, inspect, terrain or planet.</source>
      <translation>La disposition de départ : build, inspect, terrain ou planet.</translation>
    </message>
    <message>
      <source>The axis that points up (default: y)</source>
      <translation>L’axe qui pointe vers le haut (par défaut : y)</translation>
    </message>
    <message>
      <source>The edits, one JSON object a line</source>
      <translation>Les modifications, un objet JSON par ligne</translation>
    </message>
    <message>
      <source>The file could not be imported.</source>
      <translation>Le fichier n’a pas pu être importé.</translation>
    </message>
    <message>
      <source>The file to write: %1</source>
      <translation>Le fichier à écrire : %1</translation>
    </message>
    <message>
      <source>The first solid: %1</source>
      <translation>Le premier solide : %1</translation>
    </message>
    <message>
      <source>The ground is now a mesh at the level's origin, in the Build workspace.</source>
      <translation>Le sol est maintenant un maillage à l’origine du niveau, dans l’espace Construire.</translation>
    </message>
    <message>
      <source>The language will change when Mortise is next started.</source>
      <translation>La langue changera au prochain démarrage de Mortise.</translation>
    </message>
    <message>
      <source>The last edit rebuilt %L1 of %L2 brushes, in %L3 ms.</source>
      <translation>La dernière modification a reconstruit %L1 brosses sur %L2, en %L3 ms.</translation>
    </message>
    <message>
      <source>The layer %1</source>
      <translation>Le calque %1</translation>
    </message>
    <message>
      <source>The level</source>
      <translation>Le niveau</translation>
    </message>
    <message>
      <source>The level could not be opened.</source>
      <translation>Le niveau n’a pas pu être ouvert.</translation>
    </message>
    <message>
      <source>The level or mesh to read</source>
      <translation>Le niveau ou le maillage à lire</translation>
    </message>
    <message>
      <source>The level or mesh to read: %1</source>
      <translation>Le niveau ou le maillage à lire : %1</translation>
    </message>
    <message>
      <source>The level was not exported. Any older file is as it was.</source>
      <translation>Le niveau n’a pas été exporté. Tout ancien fichier est intact.</translation>
    </message>
    <message>
      <source>The level was not saved.</source>
      <translation>Le niveau n’a pas été enregistré.</translation>
    </message>
    <message>
      <source>The level was not saved. Any older file is as it was.</source>
      <translation>Le niveau n’a pas été enregistré. Tout ancien fichier est intact.</translation>
    </message>
    <message>
      <source>The level's export settings cannot be used.</source>
      <translation>Les réglages d’export du niveau sont inutilisables.</translation>
    </message>
    <message>
      <source>The level's own lights shine in shaded views</source>
      <translation>Les lumières du niveau éclairent les vues ombrées</translation>
    </message>
    <message>
      <source>The lightmap's side in texels (default: 1024)</source>
      <translation>Le côté de la lightmap en texels (par défaut : 1024)</translation>
    </message>
    <message>
      <source>The manual is not in %1.</source>
      <translation>Le manuel n’est pas dans %1.</translation>
    </message>
    <message>
      <source>The metres that one repeat covers, across and down</source>
      <translation>Les mètres que couvre une répétition, en largeur et en hauteur</translation>
    </message>
    <message>
      <source>The metres that one repeat of the image covers</source>
      <translation>Les mètres que couvre une répétition de l’image</translation>
    </message>
    <message>
      <source>The name must end in .mortise. Other formats are under File &gt; Export.</source>
      <translation>Le nom doit finir par .mortise. Les autres formats sont sous Fichier &gt; Exporter.</translation>
    </message>
    <message>
      <source>The pasted text</source>
      <translation>Le texte collé</translation>
    </message>
    <message>
      <source>The points, as the scene file spells them. They can be dragged in the viewport too.</source>
      <translation>Les points, tels que les écrit le fichier de scène. On peut aussi les glisser dans la vue.</translation>
    </message>
    <message>
      <source>The prefabs of %1 are left out. %2</source>
      <translation>Les préfabriqués de %1 sont écartés. %2</translation>
    </message>
    <message>
      <source>The result is empty.</source>
      <translation>Le résultat est vide.</translation>
    </message>
    <message>
      <source>The same nodes as last time</source>
      <translation>Les mêmes nœuds que la dernière fois</translation>
    </message>
    <message>
      <source>The second solid</source>
      <translation>Le second solide</translation>
    </message>
    <message>
      <source>The selection</source>
      <translation>La sélection</translation>
    </message>
    <message>
      <source>The selection, or what you draw next, adds solid</source>
      <translation>La sélection, ou la prochaine forme, ajoute de la matière</translation>
    </message>
    <message>
      <source>The selection, or what you draw next, carves what comes before it</source>
      <translation>La sélection, ou la prochaine forme, creuse ce qui la précède</translation>
    </message>
    <message>
      <source>The selection, or what you draw next, keeps only what lies within it</source>
      <translation>La sélection, ou la prochaine forme, ne garde que ce qu’elle contient</translation>
    </message>
    <message>
      <source>The viewports need OpenGL 3.3, which this display does not offer. Install your graphics driver, or Mesa's software renderer (libgl1-mesa-dri).</source>
      <translation>Les vues exigent OpenGL 3.3, que cet affichage ne propose pas. Installez votre pilote graphique ou le rendu logiciel de Mesa (libgl1-mesa-dri).</translation>
    </message>
    <message>
      <source>The whole level</source>
      <translation>Tout le niveau</translation>
    </message>
    <message>
      <source>The work could not be recovered.</source>
      <translation>Le travail n’a pas pu être récupéré.</translation>
    </message>
    <message>
      <source>The workspace for flying over a planet, and digging it</source>
      <translation>L’espace de travail pour survoler une planète et la creuser</translation>
    </message>
    <message>
      <source>The workspace for making a level</source>
      <translation>L’espace de travail pour créer un niveau</translation>
    </message>
    <message>
      <source>The workspace for seeing how it is cut: routing tables, BSP trees, problems</source>
      <translation>L’espace de travail qui montre la découpe : tables de routage, arbres BSP, problèmes</translation>
    </message>
    <message>
      <source>The workspace for shaping voxel terrain</source>
      <translation>L’espace de travail pour modeler un terrain en voxels</translation>
    </message>
    <message>
      <source>Then</source>
      <translation>Puis</translation>
    </message>
    <message>
      <source>Then click the ground. It becomes a brush under the planet, in the outliner.</source>
      <translation>Cliquez ensuite le sol. Cela devient une brosse sous la planète, dans l’arborescence.</translation>
    </message>
    <message>
      <source>Then fly out. Red rings are chunks outside the frustum, and blue ones are below the horizon.</source>
      <translation>Éloignez-vous ensuite. Les anneaux rouges sont les tronçons hors champ, les bleus ceux sous l’horizon.</translation>
    </message>
    <message>
      <source>There is a property %1 already.</source>
      <translation>Il existe déjà une propriété %1.</translation>
    </message>
    <message>
      <source>There is no workspace “%1”.</source>
      <translation>L’espace de travail « %1 » n’existe pas.</translation>
    </message>
    <message>
      <source>There is not enough memory.</source>
      <translation>La mémoire est insuffisante.</translation>
    </message>
    <message>
      <source>They are lost if you do not.</source>
      <translation>Sinon, elles seront perdues.</translation>
    </message>
    <message>
      <source>Thickness</source>
      <translation>Épaisseur</translation>
    </message>
    <message>
      <source>This level has no planet yet. Choose one under Preset.</source>
      <translation>Ce niveau n’a pas encore de planète. Choisissez-en une sous Préréglage.</translation>
    </message>
    <message>
      <source>This level has no terrain yet. File &gt; Open an Example has one to look at.</source>
      <translation>Ce niveau n’a pas encore de terrain. Fichier &gt; Ouvrir un exemple en propose un.</translation>
    </message>
    <message>
      <source>Those selected in the vertex tool, by one grid step</source>
      <translation>Celles choisies dans l’outil Sommets, d’un pas de grille</translation>
    </message>
    <message>
      <source>Those selected in the vertex tool, or else all</source>
      <translation>Celles choisies dans l’outil Sommets, sinon toutes</translation>
    </message>
    <message>
      <source>To</source>
      <translation>Vers</translation>
    </message>
    <message>
      <source>To the grid and to the angle step</source>
      <translation>À la grille et au pas d’angle</translation>
    </message>
    <message>
      <source>Tools</source>
      <translation>Outils</translation>
    </message>
    <message>
      <source>Top</source>
      <translation>Dessus</translation>
    </message>
    <message>
      <source>Torus</source>
      <translation>Tore</translation>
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
      <translation>Maillage de triangles</translation>
    </message>
    <message>
      <source>Tube</source>
      <translation>Tube</translation>
    </message>
    <message>
      <source>Tunnel</source>
      <translation>Tunnel</translation>
    </message>
    <message>
      <source>Turn</source>
      <translation>Tourner</translation>
    </message>
    <message>
      <source>Turn 90° &amp;Left</source>
      <translation>&amp;Tourner de 90° à gauche</translation>
    </message>
    <message>
      <source>Turn 90° &amp;Right</source>
      <translation>Tou&amp;rner de 90° à droite</translation>
    </message>
    <message>
      <source>Turn texture</source>
      <translation>Tourner la texture</translation>
    </message>
    <message>
      <source>Type a command</source>
      <translation>Tapez une commande</translation>
    </message>
    <message>
      <source>Type a distance · Esc: cancel</source>
      <translation>Tapez une distance · Échap : annuler</translation>
    </message>
    <message>
      <source>Type a factor · Esc: cancel</source>
      <translation>Tapez un facteur · Échap : annuler</translation>
    </message>
    <message>
      <source>Type a material, air or solid. Clear From to delete a rule.</source>
      <translation>Tapez un matériau, air ou solid. Videz De pour supprimer une règle.</translation>
    </message>
    <message>
      <source>Type an angle · Esc: cancel</source>
      <translation>Tapez un angle · Échap : annuler</translation>
    </message>
    <message>
      <source>Type degrees · Esc: cancel</source>
      <translation>Tapez des degrés · Échap : annuler</translation>
    </message>
    <message>
      <source>Ungr&amp;oup</source>
      <translation>Dégr&amp;ouper</translation>
    </message>
    <message>
      <source>Ungroup</source>
      <translation>Dégrouper</translation>
    </message>
    <message>
      <source>Union</source>
      <translation>Union</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Unité</translation>
    </message>
    <message>
      <source>Units of a .map in a metre (default: 32)</source>
      <translation>Unités d’un .map par mètre (par défaut : 32)</translation>
    </message>
    <message>
      <source>Units of the file in a metre (default: 1)</source>
      <translation>Unités du fichier par mètre (par défaut : 1)</translation>
    </message>
    <message>
      <source>Unknown type</source>
      <translation>Type inconnu</translation>
    </message>
    <message>
      <source>Unlock</source>
      <translation>Déverrouiller</translation>
    </message>
    <message>
      <source>Unlock all</source>
      <translation>Tout déverrouiller</translation>
    </message>
    <message>
      <source>Unpac&amp;k Instance</source>
      <translation>&amp;Détacher l’instance</translation>
    </message>
    <message>
      <source>Unpack</source>
      <translation>Détacher</translation>
    </message>
    <message>
      <source>Untitled</source>
      <translation>Sans titre</translation>
    </message>
    <message>
      <source>Up</source>
      <translation>Monter</translation>
    </message>
    <message>
      <source>Up a&amp;xis</source>
      <translation>A&amp;xe vertical</translation>
    </message>
    <message>
      <source>Up axis</source>
      <translation>Axe vertical</translation>
    </message>
    <message>
      <source>Use Preset</source>
      <translation>Utiliser le préréglage</translation>
    </message>
    <message>
      <source>Use at most N threads (default: all cores)</source>
      <translation>Utiliser au plus N fils (par défaut : tous les cœurs)</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Valeur</translation>
    </message>
    <message>
      <source>View</source>
      <translation>Vue</translation>
    </message>
    <message>
      <source>Views</source>
      <translation>Vues</translation>
    </message>
    <message>
      <source>Volume</source>
      <translation>Volume</translation>
    </message>
    <message>
      <source>Voxel</source>
      <translation>Voxel</translation>
    </message>
    <message>
      <source>W A S D: fly · Q E: down, up · Shift: faster · Wheel: speed, %L1 m/s</source>
      <translation>W A S D : voler · Q E : descendre, monter · Maj : plus vite · Molette : vitesse, %L1 m/s</translation>
    </message>
    <message>
      <source>WAD files (*.wad *.WAD)</source>
      <translation>Fichiers WAD (*.wad *.WAD)</translation>
    </message>
    <message>
      <source>Wall</source>
      <translation>Mur</translation>
    </message>
    <message>
      <source>Wavefront OBJ</source>
      <translation>Wavefront OBJ</translation>
    </message>
    <message>
      <source>Wedge</source>
      <translation>Biseau</translation>
    </message>
    <message>
      <source>Welcome to Mortise</source>
      <translation>Bienvenue dans Mortise</translation>
    </message>
    <message>
      <source>Well</source>
      <translation>Jour</translation>
    </message>
    <message>
      <source>What is hidden stays in the result</source>
      <translation>Ce qui est masqué reste dans le résultat</translation>
    </message>
    <message>
      <source>What is moved, turned or mirrored takes all its textures along</source>
      <translation>Ce qui est déplacé, tourné ou reflété emporte ses textures</translation>
    </message>
    <message>
      <source>What is there</source>
      <translation>Ce qui s’y trouve</translation>
    </message>
    <message>
      <source>What touches it</source>
      <translation>Ce qui la touche</translation>
    </message>
    <message>
      <source>Wheel</source>
      <translation>Molette</translation>
    </message>
    <message>
      <source>Which materials are listed</source>
      <translation>Les matériaux listés</translation>
    </message>
    <message>
      <source>White</source>
      <translation>Blanc</translation>
    </message>
    <message>
      <source>White edges are the brush's own, amber ones are cuts, and dotted ones only divide it into triangles. Removed pieces are faint, and a red ring marks a sliver.</source>
      <translation>Les arêtes blanches sont celles de la brosse, les ambrées des coupes, et les pointillées ne font que la trianguler. Les morceaux retirés sont pâles, et un anneau rouge marque une écharde.</translation>
    </message>
    <message>
      <source>Width</source>
      <translation>Largeur</translation>
    </message>
    <message>
      <source>Wireframe</source>
      <translation>Fil de fer</translation>
    </message>
    <message>
      <source>With colliders, lightmap UVs, a scale, or only a part</source>
      <translation>Avec collisions, UV de lightmap, une échelle, ou en partie seulement</translation>
    </message>
    <message>
      <source>Without --output, nothing is written. A script's lines look like these:</source>
      <translation>Sans --output, rien n’est écrit. Les lignes d’un script ressemblent à ceci :</translation>
    </message>
    <message>
      <source>Working…</source>
      <translation>Calcul…</translation>
    </message>
    <message>
      <source>Wrap texture</source>
      <translation>Enrouler la texture</translation>
    </message>
    <message>
      <source>Write light entities as glTF lights (the default)</source>
      <translation>Écrire les entités de lumière comme lumières glTF (par défaut)</translation>
    </message>
    <message>
      <source>Write only a square of the planet's ground under the viewer, upright at the origin</source>
      <translation>N’écrire qu’un carré du sol de la planète sous l’observateur, droit à l’origine</translation>
    </message>
    <message>
      <source>Write the world solid alone, with every face: a closed mesh</source>
      <translation>Écrire le seul solide du monde, avec toutes ses faces : un maillage fermé</translation>
    </message>
    <message>
      <source>Write them as plain entities</source>
      <translation>Les écrire comme simples entités</translation>
    </message>
    <message>
      <source>Writes the result as glTF, OBJ or STL</source>
      <translation>Écrit le résultat en glTF, OBJ ou STL</translation>
    </message>
    <message>
      <source>X-ray</source>
      <translation>Rayons X</translation>
    </message>
    <message>
      <source>Y</source>
      <translation>Y</translation>
    </message>
    <message>
      <source>Y, as glTF wants</source>
      <translation>Y, comme le veut glTF</translation>
    </message>
    <message>
      <source>Your work was kept as of %1.</source>
      <translation>Votre travail a été conservé en date du %1.</translation>
    </message>
    <message>
      <source>Z</source>
      <translation>Z</translation>
    </message>
    <message>
      <source>Zoom; drag it to pan</source>
      <translation>Zoomer ; glisser pour déplacer</translation>
    </message>
    <message>
      <source>\u must be followed by four hexadecimal digits</source>
      <translation>\u doit être suivi de quatre chiffres hexadécimaux</translation>
    </message>
    <message>
      <source>a backslash in text must be doubled; in a path, / will do</source>
      <translation>une barre oblique inverse doit être doublée ; dans un chemin, / convient</translation>
    </message>
    <message>
      <source>a bracket is never closed</source>
      <translation>une parenthèse n’est jamais fermée</translation>
    </message>
    <message>
      <source>a colon</source>
      <translation>un deux-points</translation>
    </message>
    <message>
      <source>a comma or %1</source>
      <translation>une virgule ou %1</translation>
    </message>
    <message>
      <source>a corner such as 7 or 7/2/5</source>
      <translation>un coin comme 7 ou 7/2/5</translation>
    </message>
    <message>
      <source>a face names vertex %1, but %2 come before it</source>
      <translation>une face cite le sommet %1, mais %2 la précèdent</translation>
    </message>
    <message>
      <source>a face needs three vertices or more</source>
      <translation>une face exige au moins trois sommets</translation>
    </message>
    <message>
      <source>a face of fewer than three vertices is left out</source>
      <translation>une face de moins de trois sommets est écartée</translation>
    </message>
    <message>
      <source>a face or "}"</source>
      <translation>une face ou "}"</translation>
    </message>
    <message>
      <source>a face, brushDef or patchDef</source>
      <translation>une face, brushDef ou patchDef</translation>
    </message>
    <message>
      <source>a field's name in double quotes</source>
      <translation>un nom de champ entre guillemets doubles</translation>
    </message>
    <message>
      <source>a file that is watched cannot be the output too</source>
      <translation>un fichier surveillé ne peut pas être aussi la sortie</translation>
    </message>
    <message>
      <source>a finite number</source>
      <translation>un nombre fini</translation>
    </message>
    <message>
      <source>a group lies within itself, and is put in the top list</source>
      <translation>un groupe se contient lui-même, et est placé dans la liste principale</translation>
    </message>
    <message>
      <source>a heightmap may have "file" or "expression", but not both</source>
      <translation>une carte d’altitude peut avoir "file" ou "expression", mais pas les deux</translation>
    </message>
    <message>
      <source>a key in quotes, a brush or "}"</source>
      <translation>une clé entre guillemets, une brosse ou "}"</translation>
    </message>
    <message>
      <source>a list in [ ]</source>
      <translation>une liste entre [ ]</translation>
    </message>
    <message>
      <source>a list of %1 numbers</source>
      <translation>une liste de %1 nombres</translation>
    </message>
    <message>
      <source>a name</source>
      <translation>un nom</translation>
    </message>
    <message>
      <source>a node has no "type"</source>
      <translation>un nœud n’a pas de "type"</translation>
    </message>
    <message>
      <source>a number</source>
      <translation>un nombre</translation>
    </message>
    <message>
      <source>a number is out of range</source>
      <translation>un nombre est hors limites</translation>
    </message>
    <message>
      <source>a number, a name or "(" is needed, but %1</source>
      <translation>il faut un nombre, un nom ou "(", mais %1</translation>
    </message>
    <message>
      <source>a patch is left out: %1</source>
      <translation>un patch est écarté : %1</translation>
    </message>
    <message>
      <source>a piece of this planet's ground can be at most %1 m wide</source>
      <translation>un morceau du sol de cette planète mesure au plus %1 m de large</translation>
    </message>
    <message>
      <source>a point of an outline is two numbers, or three with an arc</source>
      <translation>un point de contour est fait de deux nombres, ou de trois avec un arc</translation>
    </message>
    <message>
      <source>a prefab needs a name</source>
      <translation>un préfabriqué doit avoir un nom</translation>
    </message>
    <message>
      <source>a quote is never closed</source>
      <translation>un guillemet n’est jamais fermé</translation>
    </message>
    <message>
      <source>a repeat must cover some length</source>
      <translation>une répétition doit couvrir une longueur</translation>
    </message>
    <message>
      <source>a rule needs "from" and "to", each a material or "air"</source>
      <translation>une règle exige "from" et "to", chacun un matériau ou "air"</translation>
    </message>
    <message>
      <source>a sharpness in "creases" must be 0 or more</source>
      <translation>une dureté dans "creases" doit valoir 0 ou plus</translation>
    </message>
    <message>
      <source>a texture's name</source>
      <translation>un nom de texture</translation>
    </message>
    <message>
      <source>a type such as float</source>
      <translation>un type comme float</translation>
    </message>
    <message>
      <source>a whole number from 0</source>
      <translation>un entier à partir de 0</translation>
    </message>
    <message>
      <source>add</source>
      <translation>ajouter</translation>
    </message>
    <message>
      <source>an instance places the prefab %1, which is not in the scene</source>
      <translation>une instance place le préfabriqué %1, absent de la scène</translation>
    </message>
    <message>
      <source>an intersecting brush cannot be split in two, since nothing lies in both halves</source>
      <translation>une brosse d’intersection ne peut pas être scindée, car rien n’est dans les deux moitiés</translation>
    </message>
    <message>
      <source>an object in { }</source>
      <translation>un objet entre { }</translation>
    </message>
    <message>
      <source>an operation has no "type"</source>
      <translation>une opération n’a pas de "type"</translation>
    </message>
    <message>
      <source>bends too tightly for the profile</source>
      <translation>tourne trop court pour le profil</translation>
    </message>
    <message>
      <source>both sides</source>
      <translation>les deux côtés</translation>
    </message>
    <message>
      <source>cannot write in this folder</source>
      <translation>impossible d’écrire dans ce dossier</translation>
    </message>
    <message>
      <source>choose a format that holds meshes, such as .glb</source>
      <translation>choisissez un format de maillages, comme .glb</translation>
    </message>
    <message>
      <source>choose a material to paint with</source>
      <translation>choisissez un matériau pour peindre</translation>
    </message>
    <message>
      <source>choose a material to paint with in the Materials panel, or Alt+click a face</source>
      <translation>choisissez un matériau dans le panneau Matériaux, ou Alt+cliquez sur une face</translation>
    </message>
    <message>
      <source>column %1</source>
      <translation>colonne %1</translation>
    </message>
    <message>
      <source>creases left out, as they are no edges of the cage: %1</source>
      <translation>plis écartés, car ce ne sont pas des arêtes de la cage : %1</translation>
    </message>
    <message>
      <source>crosses or touches itself</source>
      <translation>se croise ou se touche</translation>
    </message>
    <message>
      <source>crosses the axis</source>
      <translation>traverse l’axe</translation>
    </message>
    <message>
      <source>cut away</source>
      <translation>retiré</translation>
    </message>
    <message>
      <source>difference is A less B</source>
      <translation>difference est A moins B</translation>
    </message>
    <message>
      <source>drop a material on a face that is not locked</source>
      <translation>déposez un matériau sur une face non verrouillée</translation>
    </message>
    <message>
      <source>expected %1, but found %2</source>
      <translation>attendu : %1, trouvé : %2</translation>
    </message>
    <message>
      <source>expected %1, but the file ends</source>
      <translation>attendu : %1, mais le fichier se termine</translation>
    </message>
    <message>
      <source>expected %1, but the text ends; it may have been cut short</source>
      <translation>attendu : %1, mais le texte se termine ; il est peut-être tronqué</translation>
    </message>
    <message>
      <source>expected %1, found %2</source>
      <translation>attendu : %1, trouvé : %2</translation>
    </message>
    <message>
      <source>face %1 names vertex %2, both counted from 0, but there are %3 vertices</source>
      <translation>la face %1 cite le sommet %2, comptés depuis 0, mais il y a %3 sommets</translation>
    </message>
    <message>
      <source>face %1, counted from 0, has %2 for a count or a vertex</source>
      <translation>la face %1, comptée depuis 0, a %2 pour nombre ou pour sommet</translation>
    </message>
    <message>
      <source>faces moved by under 0.1 mm to close hairline gaps: %1</source>
      <translation>faces déplacées de moins de 0,1 mm pour fermer des fissures : %1</translation>
    </message>
    <message>
      <source>faces turned: %1</source>
      <translation>faces retournées : %1</translation>
    </message>
    <message>
      <source>first select a face of the cage with the vertex tool</source>
      <translation>sélectionnez d’abord une face de la cage avec l’outil Sommets</translation>
    </message>
    <message>
      <source>gives more faces than the limit of 100,000 a shape</source>
      <translation>donne plus de faces que la limite de 100 000 par forme</translation>
    </message>
    <message>
      <source>gives more faces than the limit of 4,096 a brush</source>
      <translation>donne plus de faces que la limite de 4 096 par brosse</translation>
    </message>
    <message>
      <source>glTF</source>
      <translation>glTF</translation>
    </message>
    <message>
      <source>glTF and FBX</source>
      <translation>glTF et FBX</translation>
    </message>
    <message>
      <source>grouping would change the result: a node between these in the list cuts or fills them, so select it too</source>
      <translation>grouper changerait le résultat : un nœud situé entre eux dans la liste les coupe ou les remplit, sélectionnez-le aussi</translation>
    </message>
    <message>
      <source>has an arc of more than 359 degrees</source>
      <translation>a un arc de plus de 359 degrés</translation>
    </message>
    <message>
      <source>has more points than the limit of 2,048</source>
      <translation>a plus de points que la limite de 2 048</translation>
    </message>
    <message>
      <source>has the wrong type</source>
      <translation>n’a pas le bon type</translation>
    </message>
    <message>
      <source>holes filled: %1</source>
      <translation>trous bouchés : %1</translation>
    </message>
    <message>
      <source>intersect</source>
      <translation>intersecter</translation>
    </message>
    <message>
      <source>is no parameter of this shape</source>
      <translation>n’est pas un paramètre de cette forme</translation>
    </message>
    <message>
      <source>it cannot be a solid, so it has no inside to fill</source>
      <translation>il ne peut pas être un solide et n’a donc pas d’intérieur à remplir</translation>
    </message>
    <message>
      <source>it cannot be put inside itself</source>
      <translation>il ne peut pas être placé dans lui-même</translation>
    </message>
    <message>
      <source>it cannot be read: %1</source>
      <translation>lecture impossible : %1</translation>
    </message>
    <message>
      <source>it cannot be written: %1</source>
      <translation>écriture impossible : %1</translation>
    </message>
    <message>
      <source>it cannot be written: %1 is not a plain file</source>
      <translation>écriture impossible : %1 n’est pas un fichier ordinaire</translation>
    </message>
    <message>
      <source>it encloses no volume</source>
      <translation>il n’enferme aucun volume</translation>
    </message>
    <message>
      <source>it has no faces</source>
      <translation>il n’a aucune face</translation>
    </message>
    <message>
      <source>it is an open sheet, with no inside</source>
      <translation>c’est une nappe ouverte, sans intérieur</translation>
    </message>
    <message>
      <source>it is damaged, or of another format: %1</source>
      <translation>endommagé, ou d’un autre format : %1</translation>
    </message>
    <message>
      <source>it is made for the interface %1, and this version of Mortise has %2</source>
      <translation>il est fait pour l’interface %1, et cette version de Mortise a %2</translation>
    </message>
    <message>
      <source>it is no image that can be read: %1</source>
      <translation>ce n’est pas une image lisible : %1</translation>
    </message>
    <message>
      <source>it is not a plain file</source>
      <translation>ce n’est pas un fichier ordinaire</translation>
    </message>
    <message>
      <source>it is not a plugin</source>
      <translation>ce n’est pas un greffon</translation>
    </message>
    <message>
      <source>it is too large for memory: at %1 × %2 × %3 voxels, its surface passes the limit of %4 triangles or %5 chunks. Make "voxel" larger or "size" smaller</source>
      <translation>trop grand pour la mémoire : à %1 × %2 × %3 voxels, sa surface dépasse la limite de %4 triangles ou %5 tronçons. Augmentez "voxel" ou réduisez "size"</translation>
    </message>
    <message>
      <source>it is too large for memory: it passes the limit of %1 voxels a side. Make "voxel" larger or "size" smaller</source>
      <translation>trop grand pour la mémoire : la limite est de %1 voxels par côté. Augmentez "voxel" ou réduisez "size"</translation>
    </message>
    <message>
      <source>it may have "file", or "vertices" and "faces", but not both</source>
      <translation>il peut avoir "file", ou "vertices" et "faces", mais pas les deux</translation>
    </message>
    <message>
      <source>it needs "file", or "vertices" and "faces"</source>
      <translation>il faut "file", ou "vertices" et "faces"</translation>
    </message>
    <message>
      <source>it needs a name, and either pieces or copies</source>
      <translation>il lui faut un nom, et soit des morceaux soit des copies</translation>
    </message>
    <message>
      <source>it needs an extension, and a way to read or write</source>
      <translation>il lui faut une extension, et un moyen de lire ou d’écrire</translation>
    </message>
    <message>
      <source>it passes the limit of %1 GB a file</source>
      <translation>il dépasse la limite de %1 Go par fichier</translation>
    </message>
    <message>
      <source>it passes the limit of %1 entries a WAD</source>
      <translation>il dépasse la limite de %1 entrées par WAD</translation>
    </message>
    <message>
      <source>it passes the limit of %1 materials a volume</source>
      <translation>il dépasse la limite de %1 matériaux par volume</translation>
    </message>
    <message>
      <source>it passes the limit of %1 points a hull</source>
      <translation>il dépasse la limite de %1 points par enveloppe</translation>
    </message>
    <message>
      <source>it passes the limit of %1 texels an image</source>
      <translation>il dépasse la limite de %1 texels par image</translation>
    </message>
    <message>
      <source>it passes the limit of %1 triangles a mesh</source>
      <translation>il dépasse la limite de %1 triangles par maillage</translation>
    </message>
    <message>
      <source>its cage has no proper face, or over 65,535 edges at a face or a vertex</source>
      <translation>sa cage n’a aucune vraie face, ou plus de 65 535 arêtes sur une face ou un sommet</translation>
    </message>
    <message>
      <source>its companion %1 cannot be written: %2</source>
      <translation>impossible d’écrire son fichier compagnon %1 : %2</translation>
    </message>
    <message>
      <source>its folder does not exist</source>
      <translation>son dossier n’existe pas</translation>
    </message>
    <message>
      <source>its header claims more than the file holds: it ends too soon, after %1 bytes</source>
      <translation>l’en-tête annonce plus que le fichier ne contient : il se termine trop tôt, après %1 octets</translation>
    </message>
    <message>
      <source>its name is taken</source>
      <translation>son nom est déjà pris</translation>
    </message>
    <message>
      <source>leaves no hole</source>
      <translation>ne laisse aucun trou</translation>
    </message>
    <message>
      <source>level %1</source>
      <translation>niveau %1</translation>
    </message>
    <message>
      <source>line %1</source>
      <translation>ligne %1</translation>
    </message>
    <message>
      <source>line %1, column %2</source>
      <translation>ligne %1, colonne %2</translation>
    </message>
    <message>
      <source>made a copy with no size</source>
      <translation>a produit une copie sans taille</translation>
    </message>
    <message>
      <source>made a face with no plane</source>
      <translation>a produit une face sans plan</translation>
    </message>
    <message>
      <source>material %1: "color" holds a number that is not finite</source>
      <translation>matériau %1 : "color" contient un nombre non fini</translation>
    </message>
    <message>
      <source>material %1: "textureScale" must be above 0</source>
      <translation>matériau %1 : "textureScale" doit être supérieur à 0</translation>
    </message>
    <message>
      <source>material %1: %2 must be from 0 to 1</source>
      <translation>matériau %1 : %2 doit être compris entre 0 et 1</translation>
    </message>
    <message>
      <source>meshes, curved surfaces and what meshes cut have no convex pieces, and get a collider of triangles</source>
      <translation>les maillages, les surfaces courbes et ce que coupent les maillages n’ont pas de morceaux convexes, et reçoivent une collision en triangles</translation>
    </message>
    <message>
      <source>must be 0, or at least 0.001</source>
      <translation>doit valoir 0, ou au moins 0.001</translation>
    </message>
    <message>
      <source>must be a multiple of 4 for so flat a tube</source>
      <translation>doit être un multiple de 4 pour un tube aussi plat</translation>
    </message>
    <message>
      <source>must give each step between 0.01 and 180 degrees</source>
      <translation>doit donner à chaque marche de 0.01 à 180 degrés</translation>
    </message>
    <message>
      <source>near vertices welded: %1</source>
      <translation>sommets proches soudés : %1</translation>
    </message>
    <message>
      <source>needs three corners that are not in line</source>
      <translation>exige trois coins non alignés</translation>
    </message>
    <message>
      <source>needs two points, or three if it is closed</source>
      <translation>exige deux points, ou trois s’il est fermé</translation>
    </message>
    <message>
      <source>neither the top list nor a prefab can be given a parent</source>
      <translation>ni la liste principale ni un préfabriqué ne peuvent avoir de parent</translation>
    </message>
    <message>
      <source>no brush is selected</source>
      <translation>aucune brosse n’est sélectionnée</translation>
    </message>
    <message>
      <source>no brush or mesh is selected</source>
      <translation>aucune brosse ni aucun maillage n’est sélectionné</translation>
    </message>
    <message>
      <source>no generated shape or array is selected</source>
      <translation>aucune forme générée ni aucun réseau n’est sélectionné</translation>
    </message>
    <message>
      <source>no group is selected</source>
      <translation>aucun groupe n’est sélectionné</translation>
    </message>
    <message>
      <source>no instance of a prefab is selected</source>
      <translation>aucune instance de préfabriqué n’est sélectionnée</translation>
    </message>
    <message>
      <source>no model is selected</source>
      <translation>aucun modèle n’est sélectionné</translation>
    </message>
    <message>
      <source>no node has the id %1</source>
      <translation>aucun nœud n’a l’identifiant %1</translation>
    </message>
    <message>
      <source>no node outside a prefab has the id or the name %1</source>
      <translation>aucun nœud hors d’un préfabriqué n’a l’identifiant ou le nom %1</translation>
    </message>
    <message>
      <source>no prefab is being edited</source>
      <translation>aucun préfabriqué n’est en cours de modification</translation>
    </message>
    <message>
      <source>no selected edge can be sharper</source>
      <translation>aucune arête sélectionnée ne peut être plus dure</translation>
    </message>
    <message>
      <source>no selected edge is a crease</source>
      <translation>aucune arête sélectionnée n’est un pli</translation>
    </message>
    <message>
      <source>no solid brush is selected</source>
      <translation>aucune brosse pleine n’est sélectionnée</translation>
    </message>
    <message>
      <source>no subdivision surface is selected</source>
      <translation>aucune surface de subdivision n’est sélectionnée</translation>
    </message>
    <message>
      <source>no texture was found for %1 of %2 materials: %3</source>
      <translation>aucune texture trouvée pour %1 matériaux sur %2 : %3</translation>
    </message>
    <message>
      <source>no texture was found for material %1</source>
      <translation>aucune texture trouvée pour le matériau %1</translation>
    </message>
    <message>
      <source>node</source>
      <translation>nœud</translation>
    </message>
    <message>
      <source>node %1 has more than one parent</source>
      <translation>le nœud %1 a plus d’un parent</translation>
    </message>
    <message>
      <source>nodes of the unknown type %1 are kept, but are no part of the result</source>
      <translation>les nœuds du type inconnu %1 sont conservés, mais ne font pas partie du résultat</translation>
    </message>
    <message>
      <source>nothing is selected</source>
      <translation>rien n’est sélectionné</translation>
    </message>
    <message>
      <source>nothing more</source>
      <translation>plus rien</translation>
    </message>
    <message>
      <source>one of + - * / ^ is needed, but %1</source>
      <translation>il faut l’un de + - * / ^, mais %1</translation>
    </message>
    <message>
      <source>only brushes with the same operation can be merged</source>
      <translation>seules des brosses de même opération peuvent être fusionnées</translation>
    </message>
    <message>
      <source>only groups and models hold children</source>
      <translation>seuls les groupes et les modèles ont des enfants</translation>
    </message>
    <message>
      <source>operation %1 (%2)</source>
      <translation>opération %1 (%2)</translation>
    </message>
    <message>
      <source>passes the limit on coordinates</source>
      <translation>dépasse la limite des coordonnées</translation>
    </message>
    <message>
      <source>puts every copy in one place</source>
      <translation>place toutes les copies au même endroit</translation>
    </message>
    <message>
      <source>reading was cancelled</source>
      <translation>la lecture a été annulée</translation>
    </message>
    <message>
      <source>select a brush first</source>
      <translation>sélectionnez d’abord une brosse</translation>
    </message>
    <message>
      <source>select a brush or a face first</source>
      <translation>sélectionnez d’abord une brosse ou une face</translation>
    </message>
    <message>
      <source>select a face or a brush that shows in the result</source>
      <translation>sélectionnez une face ou une brosse visible dans le résultat</translation>
    </message>
    <message>
      <source>select at least two brushes</source>
      <translation>sélectionnez au moins deux brosses</translation>
    </message>
    <message>
      <source>select both ends of an edge</source>
      <translation>sélectionnez les deux bouts d’une arête</translation>
    </message>
    <message>
      <source>select what is to stay in view first</source>
      <translation>sélectionnez d’abord ce qui doit rester visible</translation>
    </message>
    <message>
      <source>standard output cannot be written to</source>
      <translation>impossible d’écrire sur la sortie standard</translation>
    </message>
    <message>
      <source>start on the ground or on a surface</source>
      <translation>commencez au sol ou sur une surface</translation>
    </message>
    <message>
      <source>subtract</source>
      <translation>soustraire</translation>
    </message>
    <message>
      <source>text in double quotes</source>
      <translation>du texte entre guillemets doubles</translation>
    </message>
    <message>
      <source>text in quotes</source>
      <translation>du texte entre guillemets</translation>
    </message>
    <message>
      <source>text lacks its closing quote</source>
      <translation>il manque au texte son guillemet fermant</translation>
    </message>
    <message>
      <source>text lacks its closing quote; the file may have been cut short</source>
      <translation>il manque au texte son guillemet fermant ; le fichier est peut-être tronqué</translation>
    </message>
    <message>
      <source>that would leave no size</source>
      <translation>il ne resterait aucune taille</translation>
    </message>
    <message>
      <source>that would pass the limit of %1 m from the origin</source>
      <translation>cela dépasserait la limite de %1 m depuis l’origine</translation>
    </message>
    <message>
      <source>the automata pass the limit of %1 generations in all; a "smooth" among "children" counts as 4</source>
      <translation>les automates dépassent la limite de %1 générations en tout ; un "smooth" parmi "children" compte pour 4</translation>
    </message>
    <message>
      <source>the back</source>
      <translation>l’arrière</translation>
    </message>
    <message>
      <source>the cell size must be 1 m or more</source>
      <translation>la taille de cellule doit être d’au moins 1 m</translation>
    </message>
    <message>
      <source>the expression ends</source>
      <translation>l’expression se termine</translation>
    </message>
    <message>
      <source>the expression is too long or too deeply nested</source>
      <translation>l’expression est trop longue ou trop imbriquée</translation>
    </message>
    <message>
      <source>the file ends before its directory does</source>
      <translation>le fichier se termine avant son répertoire</translation>
    </message>
    <message>
      <source>the file ends inside quotes; it may have been cut short</source>
      <translation>le fichier se termine entre guillemets ; il est peut-être tronqué</translation>
    </message>
    <message>
      <source>the file ends too soon</source>
      <translation>le fichier se termine trop tôt</translation>
    </message>
    <message>
      <source>the file ends too soon, after %1 bytes</source>
      <translation>le fichier se termine trop tôt, après %1 octets</translation>
    </message>
    <message>
      <source>the file ends within a face</source>
      <translation>le fichier se termine au milieu d’une face</translation>
    </message>
    <message>
      <source>the file has no faces</source>
      <translation>le fichier n’a aucune face</translation>
    </message>
    <message>
      <source>the file has not been read</source>
      <translation>le fichier n’a pas été lu</translation>
    </message>
    <message>
      <source>the file holds no entity and no brush</source>
      <translation>le fichier ne contient ni entité ni brosse</translation>
    </message>
    <message>
      <source>the file is empty</source>
      <translation>le fichier est vide</translation>
    </message>
    <message>
      <source>the file needs a name</source>
      <translation>le fichier doit avoir un nom</translation>
    </message>
    <message>
      <source>the front</source>
      <translation>l’avant</translation>
    </message>
    <message>
      <source>the generators make more faces than the limit of %1</source>
      <translation>les générateurs produisent plus de faces que la limite de %1</translation>
    </message>
    <message>
      <source>the glTF data could not be put together</source>
      <translation>les données glTF n’ont pas pu être assemblées</translation>
    </message>
    <message>
      <source>the ground there is too high or too deep for a level</source>
      <translation>le sol y est trop haut ou trop profond pour un niveau</translation>
    </message>
    <message>
      <source>the id %1 is taken</source>
      <translation>l’identifiant %1 est déjà pris</translation>
    </message>
    <message>
      <source>the id %1 is used twice</source>
      <translation>l’identifiant %1 est utilisé deux fois</translation>
    </message>
    <message>
      <source>the image of the material %1 is inside the file, and is not used</source>
      <translation>l’image du matériau %1 est dans le fichier, et n’est pas utilisée</translation>
    </message>
    <message>
      <source>the index %1 is past the end of the list, which is %2</source>
      <translation>l’indice %1 dépasse la fin de la liste, qui est %2</translation>
    </message>
    <message>
      <source>the level passes glTF's limit of 4 GB</source>
      <translation>le niveau dépasse la limite de 4 Go de glTF</translation>
    </message>
    <message>
      <source>the lightmap size must be from %1 to %2</source>
      <translation>la taille de la lightmap doit être comprise entre %1 et %2</translation>
    </message>
    <message>
      <source>the material library %1 is missing</source>
      <translation>la bibliothèque de matériaux %1 manque</translation>
    </message>
    <message>
      <source>the merged brush would have too many faces</source>
      <translation>la brosse fusionnée aurait trop de faces</translation>
    </message>
    <message>
      <source>the name of its parameter %1 is taken</source>
      <translation>le nom de son paramètre %1 est déjà pris</translation>
    </message>
    <message>
      <source>the nesting is deeper than the limit of %1</source>
      <translation>l’imbrication dépasse la limite de %1</translation>
    </message>
    <message>
      <source>the node is no longer in the scene</source>
      <translation>le nœud n’est plus dans la scène</translation>
    </message>
    <message>
      <source>the octaves must be a whole number from 1 to %1</source>
      <translation>les octaves doivent être un entier de 1 à %1</translation>
    </message>
    <message>
      <source>the operation of the unknown type %1 is kept, but does nothing</source>
      <translation>l’opération du type inconnu %1 est conservée, mais sans effet</translation>
    </message>
    <message>
      <source>the plane cuts no selected brush</source>
      <translation>le plan ne coupe aucune brosse sélectionnée</translation>
    </message>
    <message>
      <source>the plugin</source>
      <translation>le greffon</translation>
    </message>
    <message>
      <source>the prefab %1 contains itself: %2</source>
      <translation>le préfabriqué %1 se contient lui-même : %2</translation>
    </message>
    <message>
      <source>the prefab %1 is in use</source>
      <translation>le préfabriqué %1 est utilisé</translation>
    </message>
    <message>
      <source>the scale must be from 0.000001 to 1000000</source>
      <translation>l’échelle doit être comprise entre 0.000001 et 1000000</translation>
    </message>
    <message>
      <source>the scene has version %1, and needs a newer Mortise</source>
      <translation>la scène est en version %1 et exige un Mortise plus récent</translation>
    </message>
    <message>
      <source>the selection is locked</source>
      <translation>la sélection est verrouillée</translation>
    </message>
    <message>
      <source>the texture %1 cannot be read, and is left out</source>
      <translation>la texture %1 est illisible, et est écartée</translation>
    </message>
    <message>
      <source>the texture %1 of material %2 is missing</source>
      <translation>la texture %1 du matériau %2 manque</translation>
    </message>
    <message>
      <source>the texture folder %1 does not exist</source>
      <translation>le dossier de textures %1 n’existe pas</translation>
    </message>
    <message>
      <source>the top list cannot be removed</source>
      <translation>la liste principale ne peut pas être retirée</translation>
    </message>
    <message>
      <source>the top list has no values, and a prefab has only "passThrough"</source>
      <translation>la liste principale n’a pas de valeurs, et un préfabriqué n’a que "passThrough"</translation>
    </message>
    <message>
      <source>the vertices do not have the properties x, y and z</source>
      <translation>les sommets n’ont pas les propriétés x, y et z</translation>
    </message>
    <message>
      <source>the viewer is at the point that it looks at</source>
      <translation>l’observateur se trouve au point qu’il regarde</translation>
    </message>
    <message>
      <source>there are more brushes than the limit of %1, with instances expanded</source>
      <translation>instances développées, il y a plus de brosses que la limite de %1</translation>
    </message>
    <message>
      <source>there are more faces than the limit of %1, with instances expanded</source>
      <translation>instances développées, il y a plus de faces que la limite de %1</translation>
    </message>
    <message>
      <source>there are more nodes than the limit of %1, with instances expanded</source>
      <translation>instances développées, il y a plus de nœuds que la limite de %1</translation>
    </message>
    <message>
      <source>there are more planets than the limit of %1, with instances expanded</source>
      <translation>instances développées, il y a plus de planètes que la limite de %1</translation>
    </message>
    <message>
      <source>there are more properties and options than the limit of %1, with those of bases</source>
      <translation>avec celles des classes de base, il y a plus de propriétés et d’options que la limite de %1</translation>
    </message>
    <message>
      <source>there are more volumes than the limit of %1, with instances expanded</source>
      <translation>instances développées, il y a plus de volumes que la limite de %1</translation>
    </message>
    <message>
      <source>there are no nodes to add</source>
      <translation>il n’y a aucun nœud à ajouter</translation>
    </message>
    <message>
      <source>there is %1</source>
      <translation>il y a %1</translation>
    </message>
    <message>
      <source>there is a prefab %1 already</source>
      <translation>il existe déjà un préfabriqué %1</translation>
    </message>
    <message>
      <source>there is no base class %1</source>
      <translation>la classe de base %1 n’existe pas</translation>
    </message>
    <message>
      <source>there is no material %1</source>
      <translation>le matériau %1 n’existe pas</translation>
    </message>
    <message>
      <source>there is no planet</source>
      <translation>il n’y a pas de planète</translation>
    </message>
    <message>
      <source>there is no prefab %1</source>
      <translation>le préfabriqué %1 n’existe pas</translation>
    </message>
    <message>
      <source>there is no such file to watch</source>
      <translation>le fichier à surveiller n’existe pas</translation>
    </message>
    <message>
      <source>there is no version %1 of the scene file</source>
      <translation>la version %1 du fichier de scène n’existe pas</translation>
    </message>
    <message>
      <source>there is not enough memory</source>
      <translation>la mémoire est insuffisante</translation>
    </message>
    <message>
      <source>there is nothing to redo</source>
      <translation>il n’y a rien à rétablir</translation>
    </message>
    <message>
      <source>there is nothing to repeat</source>
      <translation>il n’y a rien à répéter</translation>
    </message>
    <message>
      <source>there is nothing to undo</source>
      <translation>il n’y a rien à annuler</translation>
    </message>
    <message>
      <source>this face follows the shape's parameters; use its handles, or convert it to brushes</source>
      <translation>cette face suit les paramètres de la forme ; utilisez ses poignées, ou convertissez-la en brosses</translation>
    </message>
    <message>
      <source>this is no WAD2 or WAD3 file</source>
      <translation>ce n’est pas un fichier WAD2 ou WAD3</translation>
    </message>
    <message>
      <source>this is not a Mortise scene: "mortise": %1 is missing</source>
      <translation>ce n’est pas une scène Mortise : "mortise": %1 manque</translation>
    </message>
    <message>
      <source>this is not a PLY file: it does not start with "ply"</source>
      <translation>ce n’est pas un fichier PLY : il ne commence pas par "ply"</translation>
    </message>
    <message>
      <source>this kind of file cannot be read as a mesh; these can: %1</source>
      <translation>ce type de fichier ne peut pas être lu comme maillage ; ceux-ci le peuvent : %1</translation>
    </message>
    <message>
      <source>this kind of file cannot be read; these can: %1</source>
      <translation>ce type de fichier ne peut pas être lu ; ceux-ci le peuvent : %1</translation>
    </message>
    <message>
      <source>this kind of file cannot be written; these can: %1</source>
      <translation>ce type de fichier ne peut pas être écrit ; ceux-ci le peuvent : %1</translation>
    </message>
    <message>
      <source>true or false</source>
      <translation>true ou false</translation>
    </message>
    <message>
      <source>turns back on itself</source>
      <translation>revient sur lui-même</translation>
    </message>
    <message>
      <source>ungrouping %1 would change the result, since its parts would act on other nodes</source>
      <translation>dégrouper %1 changerait le résultat, car ses parties agiraient sur d’autres nœuds</translation>
    </message>
    <message>
      <source>vertex %1, counted from 0, is out of range: %2</source>
      <translation>le sommet %1, compté depuis 0, est hors limites : %2</translation>
    </message>
    <message>
      <source>warning: %1</source>
      <translation>avertissement : %1</translation>
    </message>
    <message>
      <source>wrote %1; waiting for changes</source>
      <translation>%1 écrit ; en attente de modifications</translation>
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
      <translation>« %1 » n’est pas un nombre.</translation>
    </message>
    <message>
      <source>“%1” is not a whole number.</source>
      <translation>« %1 » n’est pas un entier.</translation>
    </message>
    <message>
      <source>“%1” now has no key.</source>
      <translation>« %1 » n’a plus de touche.</translation>
    </message>
    <message>
      <source>“%1” was changed by another program or window.</source>
      <translation>« %1 » a été modifié par un autre programme ou une autre fenêtre.</translation>
    </message>
  </context>
</TS>
