<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
  <context>
    <name>Mortise</name>
    <message>
      <source>
Memory holds the error at %L1 px</source>
      <translation>
La memoria mantiene el error en %L1 px</translation>
    </message>
    <message>
      <source>"(" is needed, but %1</source>
      <translation>se necesita "(", pero %1</translation>
    </message>
    <message>
      <source>")" is needed, but %1</source>
      <translation>se necesita ")", pero %1</translation>
    </message>
    <message>
      <source>"children" cannot be set; use add, remove or reparent</source>
      <translation>"children" no se puede establecer; use add, remove o reparent</translation>
    </message>
    <message>
      <source>"columns" and "rows" must be odd numbers from 3 to %1</source>
      <translation>"columns" y "rows" deben ser impares de 3 a %1</translation>
    </message>
    <message>
      <source>"do" is %1, but must be move, set, add, reparent, remove, undo or redo</source>
      <translation>"do" es %1, pero debe ser move, set, add, reparent, remove, undo o redo</translation>
    </message>
    <message>
      <source>"id" must not be empty</source>
      <translation>"id" no debe estar vacío</translation>
    </message>
    <message>
      <source>"index" must be a whole number from 0 to the length of the list</source>
      <translation>"index" debe ser un entero de 0 a la longitud de la lista</translation>
    </message>
    <message>
      <source>"level" must be from 0 to the limit of %1</source>
      <translation>"level" debe estar entre 0 y el límite de %1</translation>
    </message>
    <message>
      <source>"normal" has no length</source>
      <translation>"normal" tiene longitud cero</translation>
    </message>
    <message>
      <source>"op" is %1, but must be add, subtract or intersect</source>
      <translation>"op" es %1, pero debe ser add, subtract o intersect</translation>
    </message>
    <message>
      <source>"planes" holds a normal of no length</source>
      <translation>"planes" contiene una normal de longitud cero</translation>
    </message>
    <message>
      <source>"points" and "uvs" must have %1 entries each</source>
      <translation>"points" y "uvs" deben tener %1 entradas cada uno</translation>
    </message>
    <message>
      <source>"points" or "uvs" holds a number that is not finite</source>
      <translation>"points" o "uvs" contiene un número no finito</translation>
    </message>
    <message>
      <source>"radius" must be above 0</source>
      <translation>"radius" debe ser mayor que 0</translation>
    </message>
    <message>
      <source>"radius" passes the limit of %1 voxels</source>
      <translation>"radius" supera el límite de %1 vóxeles</translation>
    </message>
    <message>
      <source>"scale" must not be 0 on any axis</source>
      <translation>"scale" no debe ser 0 en ningún eje</translation>
    </message>
    <message>
      <source>"size" must be above 0 on every axis</source>
      <translation>"size" debe ser mayor que 0 en cada eje</translation>
    </message>
    <message>
      <source>"smoothAngle" must be from 0 to 180</source>
      <translation>"smoothAngle" debe estar entre 0 y 180</translation>
    </message>
    <message>
      <source>"textureMotion" must hold four vectors</source>
      <translation>"textureMotion" debe contener cuatro vectores</translation>
    </message>
    <message>
      <source>"textureMotion" must not flatten space</source>
      <translation>"textureMotion" no debe aplanar el espacio</translation>
    </message>
    <message>
      <source>"voxel" must be from 0.0001 to %1</source>
      <translation>"voxel" debe estar entre 0.0001 y %1</translation>
    </message>
    <message>
      <source>%1
%2, id %3</source>
      <translation>%1
%2, id %3</translation>
    </message>
    <message>
      <source>%1   size %2</source>
      <translation>%1   tamaño %2</translation>
    </message>
    <message>
      <source>%1 (%2): %3</source>
      <translation>%1 (%2): %3</translation>
    </message>
    <message>
      <source>%1 (a) and %2 (b)</source>
      <translation>%1 (a) y %2 (b)</translation>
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
      <translation>%1 sobre el suelo
%L2 fragmentos · %L3 triángulos
%L4 fuera de la vista · %L5 bajo el horizonte
%L6 en cola · %7</translation>
    </message>
    <message>
      <source>%1 and %2 more float free of the level</source>
      <translation>%1 y %2 más flotan sueltos del nivel</translation>
    </message>
    <message>
      <source>%1 can be stretched only along its own axes</source>
      <translation>%1 solo se puede estirar en sus propios ejes</translation>
    </message>
    <message>
      <source>%1 cannot be a solid, and is no part of one: %2</source>
      <translation>%1 no puede ser un sólido ni forma parte de uno: %2</translation>
    </message>
    <message>
      <source>%1 cuts nothing</source>
      <translation>%1 no corta nada</translation>
    </message>
    <message>
      <source>%1 does nothing under a planet, where only brushes that subtract or add count</source>
      <translation>%1 no hace nada bajo un planeta, donde solo cuentan las brochas que restan o añaden</translation>
    </message>
    <message>
      <source>%1 files cannot be read</source>
      <translation>los archivos %1 no se pueden leer</translation>
    </message>
    <message>
      <source>%1 files cannot be read as meshes</source>
      <translation>los archivos %1 no se pueden leer como mallas</translation>
    </message>
    <message>
      <source>%1 files cannot hold a scene</source>
      <translation>los archivos %1 no pueden contener una escena</translation>
    </message>
    <message>
      <source>%1 files cannot hold meshes</source>
      <translation>los archivos %1 no pueden contener mallas</translation>
    </message>
    <message>
      <source>%1 floats free of the level</source>
      <translation>%1 flota suelto del nivel</translation>
    </message>
    <message>
      <source>%1 has changed, and is read again.</source>
      <translation>%1 ha cambiado y se vuelve a leer.</translation>
    </message>
    <message>
      <source>%1 has corners off the grid</source>
      <translation>%1 tiene esquinas fuera de la rejilla</translation>
    </message>
    <message>
      <source>%1 has too few arguments: it needs %2</source>
      <translation>%1 tiene pocos argumentos: necesita %2</translation>
    </message>
    <message>
      <source>%1 has too many arguments: it takes %2</source>
      <translation>%1 tiene demasiados argumentos: admite %2</translation>
    </message>
    <message>
      <source>%1 holds a number that is not finite</source>
      <translation>%1 contiene un número no finito</translation>
    </message>
    <message>
      <source>%1 holds no textures</source>
      <translation>%1 no contiene texturas</translation>
    </message>
    <message>
      <source>%1 is %2, but must be one of: %3</source>
      <translation>%1 es %2, pero debe ser uno de: %3</translation>
    </message>
    <message>
      <source>%1 is buried or cut away, and adds nothing</source>
      <translation>%1 está enterrado o recortado y no añade nada</translation>
    </message>
    <message>
      <source>%1 is defined twice</source>
      <translation>%1 está definido dos veces</translation>
    </message>
    <message>
      <source>%1 is disabled, and is left out</source>
      <translation>%1 está desactivado y se omite</translation>
    </message>
    <message>
      <source>%1 is empty, and is left out</source>
      <translation>%1 está vacío y se omite</translation>
    </message>
    <message>
      <source>%1 is given twice</source>
      <translation>%1 se indica dos veces</translation>
    </message>
    <message>
      <source>%1 is left out: a map cannot hold it</source>
      <translation>se omite %1: un mapa no puede contenerlo</translation>
    </message>
    <message>
      <source>%1 is missing</source>
      <translation>falta %1</translation>
    </message>
    <message>
      <source>%1 is no number, or is out of range</source>
      <translation>%1 no es un número o está fuera de rango</translation>
    </message>
    <message>
      <source>%1 is not a known field; did you mean %2?</source>
      <translation>%1 no es un campo conocido; ¿quiso decir %2?</translation>
    </message>
    <message>
      <source>%1 is not a known name</source>
      <translation>%1 no es un nombre conocido</translation>
    </message>
    <message>
      <source>%1 is not a known name; did you mean %2?</source>
      <translation>%1 no es un nombre conocido; ¿quiso decir %2?</translation>
    </message>
    <message>
      <source>%1 is not a number above 0</source>
      <translation>%1 no es un número mayor que 0</translation>
    </message>
    <message>
      <source>%1 is not of a format that holds meshes</source>
      <translation>%1 no es de un formato de mallas</translation>
    </message>
    <message>
      <source>%1 is not three numbers, as in 0,10,-5</source>
      <translation>%1 no son tres números, como 0,10,-5</translation>
    </message>
    <message>
      <source>%1 is out of range: it passes the limit on coordinates, which is %2 m from the origin</source>
      <translation>%1 está fuera de rango: el límite de coordenadas es de %2 m desde el origen</translation>
    </message>
    <message>
      <source>%1 is skipped: %2</source>
      <translation>se omite %1: %2</translation>
    </message>
    <message>
      <source>%1 is too small for that at this grid size; choose a finer grid</source>
      <translation>%1 es demasiado pequeño para eso con esta rejilla; elija una más fina</translation>
    </message>
    <message>
      <source>%1 is unbounded, and is left out</source>
      <translation>%1 no está acotado y se omite</translation>
    </message>
    <message>
      <source>%1 m</source>
      <translation>%1 m</translation>
    </message>
    <message>
      <source>%1 means nothing to this command</source>
      <translation>%1 no significa nada para este comando</translation>
    </message>
    <message>
      <source>%1 means nothing to this type of node</source>
      <translation>%1 no significa nada para este tipo de nodo</translation>
    </message>
    <message>
      <source>%1 means nothing to this type of operation</source>
      <translation>%1 no significa nada para este tipo de operación</translation>
    </message>
    <message>
      <source>%1 must be a whole number from %2 to %3</source>
      <translation>%1 debe ser un entero de %2 a %3</translation>
    </message>
    <message>
      <source>%1 must be from %2 to %3</source>
      <translation>%1 debe estar entre %2 y %3</translation>
    </message>
    <message>
      <source>%1 needs a whole number from 0, not %2</source>
      <translation>%1 necesita un entero a partir de 0, no %2</translation>
    </message>
    <message>
      <source>%1 now runs “%2”, and no longer “%3”.</source>
      <translation>%1 ejecuta ahora «%2», y ya no «%3».</translation>
    </message>
    <message>
      <source>%1 now runs “%2”.</source>
      <translation>%1 ejecuta ahora «%2».</translation>
    </message>
    <message>
      <source>%1 passes the limit of %2 planes a brush</source>
      <translation>%1 supera el límite de %2 planos por brocha</translation>
    </message>
    <message>
      <source>%1 passes the limit on coordinates, which is %2 m from the origin</source>
      <translation>%1 supera el límite de coordenadas, de %2 m desde el origen</translation>
    </message>
    <message>
      <source>%1 px</source>
      <translation>%1 px</translation>
    </message>
    <message>
      <source>%1 should be %2</source>
      <translation>%1 debería ser %2</translation>
    </message>
    <message>
      <source>%1 was mended: %2</source>
      <translation>se reparó %1: %2</translation>
    </message>
    <message>
      <source>%1 would be too large for memory at that detail, and has a pixel error of %2</source>
      <translation>%1 no cabría en memoria con ese detalle y tiene un error en píxeles de %2</translation>
    </message>
    <message>
      <source>%1 would have no volume</source>
      <translation>%1 se quedaría sin volumen</translation>
    </message>
    <message>
      <source>%1 would not be convex</source>
      <translation>%1 dejaría de ser convexo</translation>
    </message>
    <message>
      <source>%1 · [ and ]: radius</source>
      <translation>%1 · [ y ]: radio</translation>
    </message>
    <message>
      <source>%1 × %2</source>
      <translation>%1 × %2</translation>
    </message>
    <message>
      <source>%1, %2 repeats</source>
      <translation>%1, %2 repeticiones</translation>
    </message>
    <message>
      <source>%1, drag</source>
      <translation>%1, arrastrar</translation>
    </message>
    <message>
      <source>%1: expected %2 numbers, found %3</source>
      <translation>%1: se esperaban %2 números y hay %3</translation>
    </message>
    <message>
      <source>%1: there is no solid here.</source>
      <translation>%1: aquí no hay ningún sólido.</translation>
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
        <numerusform>%Ln brocha</numerusform>
        <numerusform>%Ln brochas</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%Ln findings</source>
      <translation>
        <numerusform>%Ln hallazgo</numerusform>
        <numerusform>%Ln hallazgos</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%Ln nodes</source>
      <translation>
        <numerusform>%Ln nodo</numerusform>
        <numerusform>%Ln nodos</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%Ln problems</source>
      <translation>
        <numerusform>%Ln problema</numerusform>
        <numerusform>%Ln problemas</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%Ln splits</source>
      <translation>
        <numerusform>%Ln división</numerusform>
        <numerusform>%Ln divisiones</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%Ln triangles</source>
      <translation>
        <numerusform>%Ln triángulo</numerusform>
        <numerusform>%Ln triángulos</numerusform>
      </translation>
    </message>
    <message>
      <source>&amp;About Mortise</source>
      <translation>&amp;Acerca de Mortise</translation>
    </message>
    <message>
      <source>&amp;Add</source>
      <translation>&amp;Añadir</translation>
    </message>
    <message>
      <source>&amp;Add a Library File…</source>
      <translation>&amp;Añadir un archivo de biblioteca…</translation>
    </message>
    <message>
      <source>&amp;Add an FGD File…</source>
      <translation>&amp;Añadir un archivo FGD…</translation>
    </message>
    <message>
      <source>&amp;Align Textures</source>
      <translation>&amp;Alinear texturas</translation>
    </message>
    <message>
      <source>&amp;Basic Gestures</source>
      <translation>Gestos &amp;básicos</translation>
    </message>
    <message>
      <source>&amp;Brush</source>
      <translation>&amp;Brocha</translation>
    </message>
    <message>
      <source>&amp;Build</source>
      <translation>Cons&amp;truir</translation>
    </message>
    <message>
      <source>&amp;Chamfer</source>
      <translation>A&amp;chaflanar</translation>
    </message>
    <message>
      <source>&amp;Clip</source>
      <translation>Re&amp;cortar</translation>
    </message>
    <message>
      <source>&amp;Collision</source>
      <translation>&amp;Colisión</translation>
    </message>
    <message>
      <source>&amp;Copy</source>
      <translation>&amp;Copiar</translation>
    </message>
    <message>
      <source>&amp;Create</source>
      <translation>&amp;Crear</translation>
    </message>
    <message>
      <source>&amp;Delete</source>
      <translation>&amp;Eliminar</translation>
    </message>
    <message>
      <source>&amp;Delete from This Level</source>
      <translation>Eliminar &amp;de este nivel</translation>
    </message>
    <message>
      <source>&amp;Double the Grid</source>
      <translation>&amp;Duplicar la rejilla</translation>
    </message>
    <message>
      <source>&amp;Draw with the Surface's Material</source>
      <translation>&amp;Dibujar con el material de la superficie</translation>
    </message>
    <message>
      <source>&amp;Edit</source>
      <translation>&amp;Editar</translation>
    </message>
    <message>
      <source>&amp;Edit Prefab</source>
      <translation>&amp;Editar prefabricado</translation>
    </message>
    <message>
      <source>&amp;Edit…</source>
      <translation>&amp;Editar…</translation>
    </message>
    <message>
      <source>&amp;Engine</source>
      <translation>&amp;Motor</translation>
    </message>
    <message>
      <source>&amp;Export…</source>
      <translation>&amp;Exportar…</translation>
    </message>
    <message>
      <source>&amp;Extrude Cage Faces</source>
      <translation>&amp;Extruir caras de la jaula</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation>&amp;Archivo</translation>
    </message>
    <message>
      <source>&amp;Fit Texture</source>
      <translation>&amp;Ajustar textura</translation>
    </message>
    <message>
      <source>&amp;Forget the Added Files</source>
      <translation>&amp;Olvidar los archivos añadidos</translation>
    </message>
    <message>
      <source>&amp;Frame Selection</source>
      <translation>&amp;Encuadrar la selección</translation>
    </message>
    <message>
      <source>&amp;Grid</source>
      <translation>&amp;Rejilla</translation>
    </message>
    <message>
      <source>&amp;Group</source>
      <translation>A&amp;grupar</translation>
    </message>
    <message>
      <source>&amp;Halve the Grid</source>
      <translation>&amp;Reducir la rejilla a la mitad</translation>
    </message>
    <message>
      <source>&amp;Hide</source>
      <translation>&amp;Ocultar</translation>
    </message>
    <message>
      <source>&amp;Hollow</source>
      <translation>A&amp;huecar</translation>
    </message>
    <message>
      <source>&amp;Import…</source>
      <translation>&amp;Importar…</translation>
    </message>
    <message>
      <source>&amp;Inspect</source>
      <translation>&amp;Inspeccionar</translation>
    </message>
    <message>
      <source>&amp;Intersect</source>
      <translation>&amp;Intersecar</translation>
    </message>
    <message>
      <source>&amp;Isolate</source>
      <translation>A&amp;islar</translation>
    </message>
    <message>
      <source>&amp;Keys…</source>
      <translation>&amp;Teclas…</translation>
    </message>
    <message>
      <source>&amp;Language</source>
      <translation>&amp;Idioma</translation>
    </message>
    <message>
      <source>&amp;Lights</source>
      <translation>&amp;Luces</translation>
    </message>
    <message>
      <source>&amp;Local Axes</source>
      <translation>Ejes &amp;locales</translation>
    </message>
    <message>
      <source>&amp;Lock</source>
      <translation>B&amp;loquear</translation>
    </message>
    <message>
      <source>&amp;Make Prefab…</source>
      <translation>&amp;Crear prefabricado…</translation>
    </message>
    <message>
      <source>&amp;Manual</source>
      <translation>&amp;Manual</translation>
    </message>
    <message>
      <source>&amp;Maximise View</source>
      <translation>&amp;Maximizar la vista</translation>
    </message>
    <message>
      <source>&amp;Move</source>
      <translation>&amp;Mover</translation>
    </message>
    <message>
      <source>&amp;New Level</source>
      <translation>&amp;Nuevo nivel</translation>
    </message>
    <message>
      <source>&amp;New Material…</source>
      <translation>&amp;Nuevo material…</translation>
    </message>
    <message>
      <source>&amp;Nudge</source>
      <translation>&amp;Desplazar</translation>
    </message>
    <message>
      <source>&amp;Open…</source>
      <translation>&amp;Abrir…</translation>
    </message>
    <message>
      <source>&amp;Paint</source>
      <translation>&amp;Pintar</translation>
    </message>
    <message>
      <source>&amp;Place</source>
      <translation>&amp;Colocar</translation>
    </message>
    <message>
      <source>&amp;Planet</source>
      <translation>P&amp;laneta</translation>
    </message>
    <message>
      <source>&amp;Quit</source>
      <translation>&amp;Salir</translation>
    </message>
    <message>
      <source>&amp;Redo</source>
      <translation>&amp;Rehacer</translation>
    </message>
    <message>
      <source>&amp;Reload</source>
      <translation>&amp;Recargar</translation>
    </message>
    <message>
      <source>&amp;Reload Images</source>
      <translation>&amp;Recargar imágenes</translation>
    </message>
    <message>
      <source>&amp;Reset Layout</source>
      <translation>&amp;Restablecer la disposición</translation>
    </message>
    <message>
      <source>&amp;Reset Texture</source>
      <translation>&amp;Restablecer textura</translation>
    </message>
    <message>
      <source>&amp;Rotate</source>
      <translation>&amp;Rotar</translation>
    </message>
    <message>
      <source>&amp;Save</source>
      <translation>&amp;Guardar</translation>
    </message>
    <message>
      <source>&amp;Save to the Library</source>
      <translation>&amp;Guardar en la biblioteca</translation>
    </message>
    <message>
      <source>&amp;Search Commands…</source>
      <translation>Bu&amp;scar comandos…</translation>
    </message>
    <message>
      <source>&amp;Select</source>
      <translation>&amp;Seleccionar</translation>
    </message>
    <message>
      <source>&amp;Select What Has It</source>
      <translation>&amp;Seleccionar lo que lo usa</translation>
    </message>
    <message>
      <source>&amp;Shaded</source>
      <translation>&amp;Sombreado</translation>
    </message>
    <message>
      <source>&amp;Subtract</source>
      <translation>Re&amp;star</translation>
    </message>
    <message>
      <source>&amp;Terrain</source>
      <translation>Terren&amp;o</translation>
    </message>
    <message>
      <source>&amp;Tools</source>
      <translation>&amp;Herramientas</translation>
    </message>
    <message>
      <source>&amp;Turn Texture 90°</source>
      <translation>Girar &amp;textura 90°</translation>
    </message>
    <message>
      <source>&amp;Undo</source>
      <translation>&amp;Deshacer</translation>
    </message>
    <message>
      <source>&amp;Units in a metre</source>
      <translation>&amp;Unidades por metro</translation>
    </message>
    <message>
      <source>&amp;Unlock All</source>
      <translation>Desbloq&amp;uear todo</translation>
    </message>
    <message>
      <source>&amp;Vertices</source>
      <translation>&amp;Vértices</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>&amp;Ver</translation>
    </message>
    <message>
      <source>&amp;What</source>
      <translation>&amp;Contenido</translation>
    </message>
    <message>
      <source>&amp;Window</source>
      <translation>Ve&amp;ntana</translation>
    </message>
    <message>
      <source>&amp;Wireframe</source>
      <translation>&amp;Alámbrico</translation>
    </message>
    <message>
      <source>&amp;X-ray</source>
      <translation>Rayos &amp;X</translation>
    </message>
    <message>
      <source>: nodes %L1 · solid leaves %L2 · empty leaves %L3 · depth %L4 · splits %L5</source>
      <translation>: nodos %L1 · hojas sólidas %L2 · hojas vacías %L3 · profundidad %L4 · divisiones %L5</translation>
    </message>
    <message>
      <source>; did you mean %1?</source>
      <translation>; ¿quiso decir %1?</translation>
    </message>
    <message>
      <source>&lt;h3&gt;Mortise %1&lt;/h3&gt;&lt;p&gt;A level editor with real-time CSG.&lt;/p&gt;&lt;p&gt;Free software under the GNU GPL, version 3 or later. What you make with it is yours.&lt;/p&gt;</source>
      <translation>&lt;h3&gt;Mortise %1&lt;/h3&gt;&lt;p&gt;Un editor de niveles con CSG en tiempo real.&lt;/p&gt;&lt;p&gt;Software libre bajo la GNU GPL, versión 3 o posterior. Lo que cree con él es suyo.&lt;/p&gt;</translation>
    </message>
    <message>
      <source>A cell's side in metres (default: 32)</source>
      <translation>El lado de una celda en metros (por defecto: 32)</translation>
    </message>
    <message>
      <source>A disabled node takes no part in the result.</source>
      <translation>Un nodo desactivado no participa en el resultado.</translation>
    </message>
    <message>
      <source>A move lands on the corner under the cursor</source>
      <translation>El movimiento termina en la esquina bajo el cursor</translation>
    </message>
    <message>
      <source>A move lands on the surface under the cursor</source>
      <translation>El movimiento termina en la superficie bajo el cursor</translation>
    </message>
    <message>
      <source>A prop is shown and exported, but neither cuts nor is cut.</source>
      <translation>Un accesorio se muestra y se exporta, pero ni corta ni se corta.</translation>
    </message>
    <message>
      <source>A scene or a .map to open.</source>
      <translation>Una escena o un .map que abrir.</translation>
    </message>
    <message>
      <source>About Mortise</source>
      <translation>Acerca de Mortise</translation>
    </message>
    <message>
      <source>About the upright axis</source>
      <translation>Sobre el eje vertical</translation>
    </message>
    <message>
      <source>Add</source>
      <translation>Añadir</translation>
    </message>
    <message>
      <source>Add &amp;Light</source>
      <translation>Añadir &amp;luz</translation>
    </message>
    <message>
      <source>Add &amp;Player Start</source>
      <translation>&amp;Añadir inicio del jugador</translation>
    </message>
    <message>
      <source>Add Ground</source>
      <translation>Añadir suelo</translation>
    </message>
    <message>
      <source>Add Operation</source>
      <translation>Añadir operación</translation>
    </message>
    <message>
      <source>Add Terrain</source>
      <translation>Añadir terreno</translation>
    </message>
    <message>
      <source>Add a &amp;Folder of Textures…</source>
      <translation>&amp;Añadir una carpeta de texturas…</translation>
    </message>
    <message>
      <source>Add a &amp;WAD…</source>
      <translation>Añadir un &amp;WAD…</translation>
    </message>
    <message>
      <source>Add a second set of UVs in which nothing overlaps</source>
      <translation>Añadir un segundo juego de UV sin solapamientos</translation>
    </message>
    <message>
      <source>Add colliders: the result's triangles, or convex pieces of it</source>
      <translation>Añadir colisionadores: los triángulos del resultado o piezas convexas de él</translation>
    </message>
    <message>
      <source>Add entity definitions</source>
      <translation>Añadir definiciones de entidades</translation>
    </message>
    <message>
      <source>Add material</source>
      <translation>Añadir material</translation>
    </message>
    <message>
      <source>Add textures</source>
      <translation>Añadir texturas</translation>
    </message>
    <message>
      <source>Adds a scene or a .map to this level</source>
      <translation>Añade una escena o un .map a este nivel</translation>
    </message>
    <message>
      <source>Adds what each operation in it makes by itself.</source>
      <translation>Añade lo que cada una de sus operaciones crea por sí sola.</translation>
    </message>
    <message>
      <source>After the chosen operation, or inside it</source>
      <translation>Tras la operación elegida, o dentro de ella</translation>
    </message>
    <message>
      <source>Air</source>
      <translation>Aire</translation>
    </message>
    <message>
      <source>Alien</source>
      <translation>Alienígena</translation>
    </message>
    <message>
      <source>Aligned</source>
      <translation>Alineada</translation>
    </message>
    <message>
      <source>All</source>
      <translation>Todos</translation>
    </message>
    <message>
      <source>All levels and meshes</source>
      <translation>Todos los niveles y mallas</translation>
    </message>
    <message>
      <source>Alt: up and down · Esc: cancel</source>
      <translation>Alt: arriba y abajo · Esc: cancelar</translation>
    </message>
    <message>
      <source>Alt: up and down · Shift: one axis · Type a distance · Esc: cancel</source>
      <translation>Alt: arriba y abajo · Mayús: un eje · Escriba una distancia · Esc: cancelar</translation>
    </message>
    <message>
      <source>Angle</source>
      <translation>Ángulo</translation>
    </message>
    <message>
      <source>Anticlockwise</source>
      <translation>En sentido antihorario</translation>
    </message>
    <message>
      <source>Any</source>
      <translation>Cualquiera</translation>
    </message>
    <message>
      <source>Arch</source>
      <translation>Arco</translation>
    </message>
    <message>
      <source>Arctic</source>
      <translation>Ártico</translation>
    </message>
    <message>
      <source>Array</source>
      <translation>Matriz</translation>
    </message>
    <message>
      <source>As its parent</source>
      <translation>Como su padre</translation>
    </message>
    <message>
      <source>Automaton</source>
      <translation>Autómata</translation>
    </message>
    <message>
      <source>Autosave failed: %1</source>
      <translation>Falló el guardado automático: %1</translation>
    </message>
    <message>
      <source>Axis</source>
      <translation>Eje</translation>
    </message>
    <message>
      <source>BSP</source>
      <translation>BSP</translation>
    </message>
    <message>
      <source>BSP Tree</source>
      <translation>Árbol BSP</translation>
    </message>
    <message>
      <source>BSP, only touching</source>
      <translation>BSP, solo lo que toca</translation>
    </message>
    <message>
      <source>BSP, shared bounds</source>
      <translation>BSP, límites comunes</translation>
    </message>
    <message>
      <source>Balanced splitters</source>
      <translation>Divisores equilibrados</translation>
    </message>
    <message>
      <source>Barren</source>
      <translation>Yermo</translation>
    </message>
    <message numerus="yes">
      <source>Before merging: %Ln rows</source>
      <translation>
        <numerusform>Antes de fusionar: %Ln fila</numerusform>
        <numerusform>Antes de fusionar: %Ln filas</numerusform>
      </translation>
    </message>
    <message>
      <source>Black</source>
      <translation>Negro</translation>
    </message>
    <message>
      <source>Blocks</source>
      <translation>Bloques</translation>
    </message>
    <message>
      <source>Bookkeeping</source>
      <translation>Gestión</translation>
    </message>
    <message>
      <source>Box</source>
      <translation>Caja</translation>
    </message>
    <message>
      <source>Brush</source>
      <translation>Brocha</translation>
    </message>
    <message>
      <source>Brushes %L1 · contacts %L2 · connected pieces %L3. Click a piece to select it.</source>
      <translation>Brochas %L1 · contactos %L2 · piezas conexas %L3. Haga clic en una pieza para seleccionarla.</translation>
    </message>
    <message>
      <source>Brushes are listed here, in the order in which they add and carve.</source>
      <translation>Aquí se listan las brochas, en el orden en que añaden y tallan.</translation>
    </message>
    <message>
      <source>Building the tree…</source>
      <translation>Construyendo el árbol…</translation>
    </message>
    <message>
      <source>Builds the meshes of Mortise levels, without a display.</source>
      <translation>Construye las mallas de los niveles de Mortise, sin pantalla.</translation>
    </message>
    <message>
      <source>Built in</source>
      <translation>Integrado</translation>
    </message>
    <message>
      <source>By cell</source>
      <translation>Por celda</translation>
    </message>
    <message>
      <source>By group</source>
      <translation>Por grupo</translation>
    </message>
    <message>
      <source>By routing tables (the default), or by BSP trees</source>
      <translation>Con tablas de rutas (por defecto) o con árboles BSP</translation>
    </message>
    <message>
      <source>C&amp;onvert to Brushes</source>
      <translation>C&amp;onvertir en brochas</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Cancelar</translation>
    </message>
    <message>
      <source>Capsule</source>
      <translation>Cápsula</translation>
    </message>
    <message>
      <source>Caves</source>
      <translation>Cuevas</translation>
    </message>
    <message>
      <source>Cell si&amp;ze, m</source>
      <translation>&amp;Tamaño de celda, m</translation>
    </message>
    <message>
      <source>Centimetres</source>
      <translation>Centímetros</translation>
    </message>
    <message>
      <source>Chamfer</source>
      <translation>Achaflanar</translation>
    </message>
    <message>
      <source>Change Shape</source>
      <translation>Cambiar forma</translation>
    </message>
    <message>
      <source>Change material</source>
      <translation>Cambiar material</translation>
    </message>
    <message>
      <source>Change shape</source>
      <translation>Cambiar forma</translation>
    </message>
    <message>
      <source>Choose a command, then press its new key.</source>
      <translation>Elija un comando y pulse su nueva tecla.</translation>
    </message>
    <message>
      <source>Choose a material in the Materials panel · Alt+click: take a face's</source>
      <translation>Elija un material en el panel Materiales · Alt+clic: tomar el de una cara</translation>
    </message>
    <message>
      <source>Choose an image</source>
      <translation>Elegir una imagen</translation>
    </message>
    <message>
      <source>Choose the colour of this material, wherever it is used</source>
      <translation>Elegir el color de este material, dondequiera que se use</translation>
    </message>
    <message>
      <source>Choose the file</source>
      <translation>Elegir el archivo</translation>
    </message>
    <message>
      <source>Choose…</source>
      <translation>Elegir…</translation>
    </message>
    <message>
      <source>Chosen Operation</source>
      <translation>Operación elegida</translation>
    </message>
    <message>
      <source>Chunks</source>
      <translation>Fragmentos</translation>
    </message>
    <message>
      <source>Chunks with surface: %L1
In store: %L2, %3</source>
      <translation>Fragmentos con superficie: %L1
Almacenados: %L2, %3</translation>
    </message>
    <message>
      <source>Class</source>
      <translation>Clase</translation>
    </message>
    <message>
      <source>Click</source>
      <translation>Clic</translation>
    </message>
    <message>
      <source>Click a brush to edit its corners, edges and faces</source>
      <translation>Haga clic en una brocha para editar sus esquinas, aristas y caras</translation>
    </message>
    <message>
      <source>Click a piece in the view; click again for the one behind.</source>
      <translation>Haga clic en una pieza de la vista; otro clic toma la de detrás.</translation>
    </message>
    <message>
      <source>Click each corner, and the first again to close · Alt: a curve · Type a length · Esc: cancel</source>
      <translation>Marque cada esquina y de nuevo la primera para cerrar · Alt: una curva · Escriba una longitud · Esc: cancelar</translation>
    </message>
    <message>
      <source>Click its corners, then pull out to add or push in to carve</source>
      <translation>Marque las esquinas y luego tire para añadir o empuje para tallar</translation>
    </message>
    <message>
      <source>Click or drag: paint with %1 · Shift: whole brushes · Alt+click: take a face's material</source>
      <translation>Clic o arrastrar: pintar con %1 · Mayús: brochas enteras · Alt+clic: tomar el material de una cara</translation>
    </message>
    <message>
      <source>Click the first corner, on the ground or on any surface</source>
      <translation>Marque la primera esquina, en el suelo o en una superficie</translation>
    </message>
    <message>
      <source>Click to change between add, subtract and intersect</source>
      <translation>Haga clic para alternar entre añadir, restar e intersecar</translation>
    </message>
    <message>
      <source>Click to select, drag to move, Shift+drag to push or pull a face</source>
      <translation>Clic para seleccionar, arrastrar para mover, Mayús+arrastrar para empujar o tirar de una cara</translation>
    </message>
    <message>
      <source>Click: select a face · Drag: slide its texture · Double click: fit it</source>
      <translation>Clic: seleccionar una cara · Arrastrar: deslizar su textura · Doble clic: ajustarla</translation>
    </message>
    <message>
      <source>Click: select · Drag: box select · Shift+drag: push or pull a face</source>
      <translation>Clic: seleccionar · Arrastrar: selección por marco · Mayús+arrastrar: empujar o tirar de una cara</translation>
    </message>
    <message>
      <source>Clicks pass through what is locked</source>
      <translation>Los clics atraviesan lo bloqueado</translation>
    </message>
    <message>
      <source>Climate</source>
      <translation>Clima</translation>
    </message>
    <message>
      <source>Clip</source>
      <translation>Recortar</translation>
    </message>
    <message>
      <source>Closed</source>
      <translation>Cerrado</translation>
    </message>
    <message>
      <source>Clouds</source>
      <translation>Nubes</translation>
    </message>
    <message>
      <source>Collides</source>
      <translation>Colisiona</translation>
    </message>
    <message>
      <source>Colour</source>
      <translation>Color</translation>
    </message>
    <message>
      <source>Colour by brush</source>
      <translation>Color por brocha</translation>
    </message>
    <message>
      <source>Colour by category</source>
      <translation>Color por categoría</translation>
    </message>
    <message>
      <source>Colour by fate</source>
      <translation>Color por destino</translation>
    </message>
    <message>
      <source>Colour by level</source>
      <translation>Color por nivel</translation>
    </message>
    <message>
      <source>Combine two meshes or levels into one solid</source>
      <translation>Combinar dos mallas o niveles en un sólido</translation>
    </message>
    <message>
      <source>Cone</source>
      <translation>Cono</translation>
    </message>
    <message>
      <source>Contacts</source>
      <translation>Contactos</translation>
    </message>
    <message>
      <source>Contents</source>
      <translation>Índice</translation>
    </message>
    <message>
      <source>Convert to brushes</source>
      <translation>Convertir en brochas</translation>
    </message>
    <message>
      <source>Convex &amp;Merge</source>
      <translation>&amp;Fusión convexa</translation>
    </message>
    <message>
      <source>Convex merge</source>
      <translation>Fusión convexa</translation>
    </message>
    <message>
      <source>Convex pieces</source>
      <translation>Piezas convexas</translation>
    </message>
    <message>
      <source>Copy Ground to Level</source>
      <translation>Copiar el suelo al nivel</translation>
    </message>
    <message>
      <source>Copying the ground…</source>
      <translation>Copiando el suelo…</translation>
    </message>
    <message>
      <source>Count</source>
      <translation>Cantidad</translation>
    </message>
    <message>
      <source>Cover the faces with one repeat</source>
      <translation>Cubrir las caras con una sola repetición</translation>
    </message>
    <message>
      <source>Covers the faces with one repeat</source>
      <translation>Cubre las caras con una sola repetición</translation>
    </message>
    <message>
      <source>Crater</source>
      <translation>Cráter</translation>
    </message>
    <message>
      <source>Cu&amp;t</source>
      <translation>Cor&amp;tar</translation>
    </message>
    <message>
      <source>Curved surface</source>
      <translation>Superficie curva</translation>
    </message>
    <message>
      <source>Cuts edges back by one grid step</source>
      <translation>Recorta las aristas un paso de rejilla</translation>
    </message>
    <message>
      <source>Cuts the selected brushes along a plane</source>
      <translation>Corta las brochas seleccionadas por un plano</translation>
    </message>
    <message>
      <source>Cutting</source>
      <translation>Corte</translation>
    </message>
    <message>
      <source>Cylinder</source>
      <translation>Cilindro</translation>
    </message>
    <message>
      <source>Default layer</source>
      <translation>Capa predeterminada</translation>
    </message>
    <message>
      <source>Delete</source>
      <translation>Eliminar</translation>
    </message>
    <message>
      <source>Delete It</source>
      <translation>Eliminarlo</translation>
    </message>
    <message>
      <source>Delete Operation</source>
      <translation>Eliminar operación</translation>
    </message>
    <message>
      <source>Delete corners</source>
      <translation>Eliminar esquinas</translation>
    </message>
    <message>
      <source>Delete prefab</source>
      <translation>Eliminar prefabricado</translation>
    </message>
    <message>
      <source>Density</source>
      <translation>Densidad</translation>
    </message>
    <message>
      <source>Desert</source>
      <translation>Desierto</translation>
    </message>
    <message>
      <source>Difference</source>
      <translation>Diferencia</translation>
    </message>
    <message>
      <source>Dig</source>
      <translation>Excavar</translation>
    </message>
    <message>
      <source>Dig %1</source>
      <translation>Excavar: %1</translation>
    </message>
    <message>
      <source>Digs, adds, flattens, smooths and paints a volume</source>
      <translation>Excava, añade, aplana, suaviza y pinta un volumen</translation>
    </message>
    <message>
      <source>Disable</source>
      <translation>Desactivar</translation>
    </message>
    <message>
      <source>Disable Operation</source>
      <translation>Desactivar operación</translation>
    </message>
    <message>
      <source>Discard</source>
      <translation>Descartar</translation>
    </message>
    <message>
      <source>Do not, whatever the preset says</source>
      <translation>No hacerlo, diga lo que diga el preajuste</translation>
    </message>
    <message>
      <source>Does again all that was done to the selection</source>
      <translation>Repite todo lo que se hizo con la selección</translation>
    </message>
    <message>
      <source>Don't Save</source>
      <translation>No guardar</translation>
    </message>
    <message>
      <source>Down</source>
      <translation>Bajar</translation>
    </message>
    <message>
      <source>Down the side: how what comes before sees a piece. Along the top: how the next node sees it. The dots say whether it is solid behind the piece, and in front.</source>
      <translation>En el lateral: cómo ve una pieza lo anterior. Arriba: cómo la ve el nodo siguiente. Los puntos dicen si hay sólido detrás de la pieza y delante.</translation>
    </message>
    <message>
      <source>Drag a base on the ground or on any surface · Shift+drag: push or pull a face</source>
      <translation>Trace una base en el suelo o en una superficie · Mayús+arrastrar: empujar o tirar de una cara</translation>
    </message>
    <message>
      <source>Drag a corner, an edge or a face · Ctrl+click: add · Drag on nothing: box select corners</source>
      <translation>Arrastre una esquina, arista o cara · Ctrl+clic: añadir · Arrastrar en vacío: seleccionar esquinas por marco</translation>
    </message>
    <message>
      <source>Drag a handle to stretch that side, or the centre to scale evenly</source>
      <translation>Arrastre un tirador para estirar ese lado, o el centro para escalar por igual</translation>
    </message>
    <message>
      <source>Drag a line across the selection, or click two or three points · Ctrl+click: select</source>
      <translation>Trace una línea sobre la selección o marque dos o tres puntos · Ctrl+clic: seleccionar</translation>
    </message>
    <message>
      <source>Drag a ring to rotate · Ctrl+drag: duplicate</source>
      <translation>Arrastre un anillo para rotar · Ctrl+arrastrar: duplicar</translation>
    </message>
    <message>
      <source>Drag an arrow, a square or the selection to move it · Ctrl+drag: duplicate</source>
      <translation>Arrastre una flecha, un cuadrado o la selección para moverla · Ctrl+arrastrar: duplicar</translation>
    </message>
    <message>
      <source>Drag from the foot to the top, then pull up</source>
      <translation>Arrastre del pie a la cima y luego tire hacia arriba</translation>
    </message>
    <message>
      <source>Drag its base, then pull out to add or push in to carve</source>
      <translation>Trace la base y luego tire para añadir o empuje para tallar</translation>
    </message>
    <message>
      <source>Drag over terrain: add · Ctrl: dig</source>
      <translation>Arrastrar sobre el terreno: añadir · Ctrl: excavar</translation>
    </message>
    <message>
      <source>Drag over terrain: dig · Ctrl: add</source>
      <translation>Arrastrar sobre el terreno: excavar · Ctrl: añadir</translation>
    </message>
    <message>
      <source>Drag over terrain: paint</source>
      <translation>Arrastrar sobre el terreno: pintar</translation>
    </message>
    <message>
      <source>Drag over terrain: smooth</source>
      <translation>Arrastrar sobre el terreno: suavizar</translation>
    </message>
    <message>
      <source>Drag the base and release · Or type two sizes, then Enter · Esc: cancel</source>
      <translation>Trace la base y suelte · O escriba dos medidas y pulse Intro · Esc: cancelar</translation>
    </message>
    <message>
      <source>Drag: add a corner</source>
      <translation>Arrastrar: añadir una esquina</translation>
    </message>
    <message>
      <source>Drag: add a corner · Alt+drag: bend the edge</source>
      <translation>Arrastrar: añadir una esquina · Alt+arrastrar: curvar la arista</translation>
    </message>
    <message>
      <source>Drag: change the shape</source>
      <translation>Arrastrar: cambiar la forma</translation>
    </message>
    <message>
      <source>Drag: level the terrain to where you began · Shift: keep its slope there</source>
      <translation>Arrastrar: nivelar el terreno al punto de partida · Mayús: conservar su pendiente</translation>
    </message>
    <message>
      <source>Drag: move over the ground · Right drag: look · Wheel: down and up · W A S D Q E: fly · F: go to the selected brush</source>
      <translation>Arrastrar: moverse sobre el suelo · Arrastre derecho: mirar · Rueda: bajar y subir · W A S D Q E: volar · F: ir a la brocha seleccionada</translation>
    </message>
    <message>
      <source>Drag: move · Ctrl+drag: duplicate · Ctrl+click: add · Double click: enter a group · Shift+drag: a face</source>
      <translation>Arrastrar: mover · Ctrl+arrastrar: duplicar · Ctrl+clic: añadir · Doble clic: entrar en un grupo · Mayús+arrastrar: una cara</translation>
    </message>
    <message>
      <source>Drag: push or pull the face · Ctrl+drag: extrude · Click: select it · Double click: all in its plane</source>
      <translation>Arrastrar: empujar o tirar de la cara · Ctrl+arrastrar: extruir · Clic: seleccionarla · Doble clic: todas las de su plano</translation>
    </message>
    <message>
      <source>Drag: slide · Double click: fit · Alt+click: wrap onto another face · Ctrl+click: add a face</source>
      <translation>Arrastrar: deslizar · Doble clic: ajustar · Alt+clic: envolver otra cara · Ctrl+clic: añadir una cara</translation>
    </message>
    <message>
      <source>Drag: stretch the texture</source>
      <translation>Arrastrar: estirar la textura</translation>
    </message>
    <message>
      <source>Drag: turn the texture</source>
      <translation>Arrastrar: girar la textura</translation>
    </message>
    <message>
      <source>Draw %1</source>
      <translation>Dibujar: %1</translation>
    </message>
    <message>
      <source>Draw &amp;Box</source>
      <translation>Di&amp;bujar caja</translation>
    </message>
    <message>
      <source>Draw &amp;Outline</source>
      <translation>Dibujar c&amp;ontorno</translation>
    </message>
    <message>
      <source>Draw a box: pull out to add,
push in to carve</source>
      <translation>Dibujar una caja: tirar añade,
empujar talla</translation>
    </message>
    <message>
      <source>Draw shape</source>
      <translation>Dibujar forma</translation>
    </message>
    <message>
      <source>Drawn</source>
      <translation>Se dibuja</translation>
    </message>
    <message>
      <source>Draws the level, saves the whole window and quits.</source>
      <translation>Dibuja el nivel, guarda toda la ventana y sale.</translation>
    </message>
    <message>
      <source>Drop a corner on another to remove it · Esc: cancel</source>
      <translation>Suelte una esquina sobre otra para quitarla · Esc: cancelar</translation>
    </message>
    <message>
      <source>Dual contouring</source>
      <translation>Contorneado dual</translation>
    </message>
    <message>
      <source>Dual contouring keeps sharp edges. Transvoxel is marching cubes with levels of detail.</source>
      <translation>El contorneado dual conserva las aristas vivas. Transvoxel es marching cubes con niveles de detalle.</translation>
    </message>
    <message>
      <source>Dup&amp;licate</source>
      <translation>Dup&amp;licar</translation>
    </message>
    <message>
      <source>Duplicate</source>
      <translation>Duplicar</translation>
    </message>
    <message>
      <source>Each voxel follows the first rule that fits it.</source>
      <translation>Cada vóxel sigue la primera regla que le corresponde.</translation>
    </message>
    <message>
      <source>Earth-sized</source>
      <translation>Como la Tierra</translation>
    </message>
    <message>
      <source>Edit something, and the brushes that it changes flash.</source>
      <translation>Edite algo y las brochas que cambien destellarán.</translation>
    </message>
    <message>
      <source>Editing the prefab %1, in all its instances · Esc to leave</source>
      <translation>Editando el prefabricado %1 en todas sus instancias · Esc para salir</translation>
    </message>
    <message>
      <source>Effect</source>
      <translation>Efecto</translation>
    </message>
    <message>
      <source>Emission</source>
      <translation>Emisión</translation>
    </message>
    <message>
      <source>Enable</source>
      <translation>Activar</translation>
    </message>
    <message>
      <source>Enable Operation</source>
      <translation>Activar operación</translation>
    </message>
    <message>
      <source>Enabled</source>
      <translation>Activado</translation>
    </message>
    <message>
      <source>Enter: clip, keeping %1 · Tab: front, back or both · Drag a point to move it · Esc: start again</source>
      <translation>Intro: recortar y conservar %1 · Tab: delante, detrás o ambos · Arrastre un punto para moverlo · Esc: empezar de nuevo</translation>
    </message>
    <message>
      <source>Entities</source>
      <translation>Entidades</translation>
    </message>
    <message>
      <source>Entity</source>
      <translation>Entidad</translation>
    </message>
    <message>
      <source>Entity Definitions</source>
      <translation>Definiciones de entidades</translation>
    </message>
    <message>
      <source>Error</source>
      <translation>Error</translation>
    </message>
    <message>
      <source>Esc: cancel</source>
      <translation>Esc: cancelar</translation>
    </message>
    <message>
      <source>Evaluate a level and write it in another format</source>
      <translation>Evaluar un nivel y escribirlo en otro formato</translation>
    </message>
    <message>
      <source>Exact shapes</source>
      <translation>Formas exactas</translation>
    </message>
    <message>
      <source>Example:
  mortise-cli boolean difference block.stl drill.obj part.ply --stats</source>
      <translation>Ejemplo:
  mortise-cli boolean difference block.stl drill.obj part.ply --stats</translation>
    </message>
    <message>
      <source>Example:
  mortise-cli inspect routing castle.mortise --node gate</source>
      <translation>Ejemplo:
  mortise-cli inspect routing castle.mortise --node gate</translation>
    </message>
    <message>
      <source>Example: %1</source>
      <translation>Ejemplo: %1</translation>
    </message>
    <message>
      <source>Examples:
  mortise-cli export castle.mortise castle.glb
  mortise-cli export e1m1.map e1m1.obj --solid --stats</source>
      <translation>Ejemplos:
  mortise-cli export castle.mortise castle.glb
  mortise-cli export e1m1.map e1m1.obj --solid --stats</translation>
    </message>
    <message>
      <source>Explore</source>
      <translation>Explorar</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>Exportar</translation>
    </message>
    <message>
      <source>Export Again</source>
      <translation>Exportar de nuevo</translation>
    </message>
    <message>
      <source>Export for an En&amp;gine…</source>
      <translation>&amp;Exportar para un motor…</translation>
    </message>
    <message>
      <source>Export for an Engine</source>
      <translation>Exportar para un motor</translation>
    </message>
    <message>
      <source>Export settings</source>
      <translation>Ajustes de exportación</translation>
    </message>
    <message>
      <source>Export with every &amp;save</source>
      <translation>&amp;Exportar al guardar</translation>
    </message>
    <message>
      <source>Exported %1</source>
      <translation>Se exportó %1</translation>
    </message>
    <message>
      <source>Exporting %1…</source>
      <translation>Exportando %1…</translation>
    </message>
    <message>
      <source>Exports to the same file as last time</source>
      <translation>Exporta al mismo archivo que la última vez</translation>
    </message>
    <message>
      <source>Expression</source>
      <translation>Expresión</translation>
    </message>
    <message>
      <source>Extrude</source>
      <translation>Extruir</translation>
    </message>
    <message>
      <source>Extrude face</source>
      <translation>Extruir cara</translation>
    </message>
    <message>
      <source>Extrusion</source>
      <translation>Extrusión</translation>
    </message>
    <message>
      <source>FGD files (*.fgd *.FGD)</source>
      <translation>Archivos FGD (*.fgd *.FGD)</translation>
    </message>
    <message>
      <source>Faces that meet at up to this angle are shaded as one curve</source>
      <translation>Las caras que se unen hasta con este ángulo se sombrean como una sola curva</translation>
    </message>
    <message>
      <source>Feet</source>
      <translation>Pies</translation>
    </message>
    <message>
      <source>File</source>
      <translation>Archivo</translation>
    </message>
    <message>
      <source>Filter</source>
      <translation>Filtrar</translation>
    </message>
    <message>
      <source>Filter commands</source>
      <translation>Filtrar comandos</translation>
    </message>
    <message>
      <source>Find a class</source>
      <translation>Buscar una clase</translation>
    </message>
    <message>
      <source>Find a material</source>
      <translation>Buscar un material</translation>
    </message>
    <message>
      <source>Find a prefab</source>
      <translation>Buscar un prefabricado</translation>
    </message>
    <message>
      <source>Fit</source>
      <translation>Ajustar</translation>
    </message>
    <message>
      <source>Fit across</source>
      <translation>Ajustar a lo ancho</translation>
    </message>
    <message>
      <source>Fit down</source>
      <translation>Ajustar a lo alto</translation>
    </message>
    <message>
      <source>Fit texture</source>
      <translation>Ajustar textura</translation>
    </message>
    <message>
      <source>Flatten</source>
      <translation>Aplanar</translation>
    </message>
    <message>
      <source>Flip</source>
      <translation>Voltear</translation>
    </message>
    <message>
      <source>Flip Texture &amp;Down</source>
      <translation>&amp;Voltear textura en vertical</translation>
    </message>
    <message>
      <source>Flip Texture A&amp;cross</source>
      <translation>&amp;Voltear textura en horizontal</translation>
    </message>
    <message>
      <source>Flip along &amp;%1</source>
      <translation>Voltear en &amp;%1</translation>
    </message>
    <message>
      <source>Flip texture</source>
      <translation>Voltear textura</translation>
    </message>
    <message>
      <source>Flipped: it is a wall of the hole in %1, so it faces into the hole.</source>
      <translation>Volteada: es una pared del hueco en %1, así que mira hacia el hueco.</translation>
    </message>
    <message>
      <source>Flipped: the result is empty behind it and solid in front.</source>
      <translation>Volteada: el resultado es vacío por detrás y sólido por delante.</translation>
    </message>
    <message>
      <source>For engines</source>
      <translation>Para motores</translation>
    </message>
    <message>
      <source>For lod: where the viewer looks (default: the centre)</source>
      <translation>Para lod: adónde mira el observador (por defecto: el centro)</translation>
    </message>
    <message>
      <source>Foundation</source>
      <translation>Cimiento</translation>
    </message>
    <message>
      <source>Four Equal Views</source>
      <translation>Cuatro vistas iguales</translation>
    </message>
    <message>
      <source>Four Methods</source>
      <translation>Cuatro métodos</translation>
    </message>
    <message>
      <source>Frame</source>
      <translation>Marco</translation>
    </message>
    <message>
      <source>Frame &amp;All</source>
      <translation>Encu&amp;adrar todo</translation>
    </message>
    <message>
      <source>Freeze the LOD camera</source>
      <translation>Congelar la cámara de LOD</translation>
    </message>
    <message>
      <source>From</source>
      <translation>De</translation>
    </message>
    <message>
      <source>From 0 to 1</source>
      <translation>De 0 a 1</translation>
    </message>
    <message>
      <source>From 0 to 1, where it glows in its own colour</source>
      <translation>De 0 a 1, donde brilla con su propio color</translation>
    </message>
    <message>
      <source>From 0, clear, to 1, opaque</source>
      <translation>De 0, transparente, a 1, opaco</translation>
    </message>
    <message>
      <source>From 0, polished, to 1, matt</source>
      <translation>De 0, pulido, a 1, mate</translation>
    </message>
    <message>
      <source>Front</source>
      <translation>Frente</translation>
    </message>
    <message>
      <source>Game data</source>
      <translation>Datos del juego</translation>
    </message>
    <message>
      <source>Generator</source>
      <translation>Generador</translation>
    </message>
    <message>
      <source>Give one file at most.</source>
      <translation>Indique como mucho un archivo.</translation>
    </message>
    <message>
      <source>Gives up the parameters of a shape or an array, so that each part can be edited</source>
      <translation>Renuncia a los parámetros de una forma o matriz para editar cada parte</translation>
    </message>
    <message>
      <source>Gizmos follow the node's own axes</source>
      <translation>Los manipuladores siguen los ejes del nodo</translation>
    </message>
    <message>
      <source>Glaciers</source>
      <translation>Glaciares</translation>
    </message>
    <message>
      <source>Grid</source>
      <translation>Rejilla</translation>
    </message>
    <message>
      <source>Grid %1 m</source>
      <translation>Rejilla %1 m</translation>
    </message>
    <message>
      <source>Ground</source>
      <translation>Suelo</translation>
    </message>
    <message>
      <source>Group</source>
      <translation>Grupo</translation>
    </message>
    <message>
      <source>Height</source>
      <translation>Altura</translation>
    </message>
    <message>
      <source>Height in metres, of x, y and z from -1 to 1:</source>
      <translation>Altura en metros, según x, y, z de -1 a 1:</translation>
    </message>
    <message>
      <source>Heightfield</source>
      <translation>Campo de alturas</translation>
    </message>
    <message>
      <source>Heightmap</source>
      <translation>Mapa de alturas</translation>
    </message>
    <message>
      <source>Heightmap from an Image…</source>
      <translation>Mapa de alturas desde una imagen…</translation>
    </message>
    <message>
      <source>Hel&amp;p</source>
      <translation>A&amp;yuda</translation>
    </message>
    <message>
      <source>Held in the scene</source>
      <translation>Contenida en la escena</translation>
    </message>
    <message>
      <source>Hermite normals</source>
      <translation>Normales de Hermite</translation>
    </message>
    <message>
      <source>Hide</source>
      <translation>Ocultar</translation>
    </message>
    <message>
      <source>Hide. It stays in the result.</source>
      <translation>Ocultar. Sigue en el resultado.</translation>
    </message>
    <message>
      <source>Hides all but the selection</source>
      <translation>Oculta todo salvo la selección</translation>
    </message>
    <message>
      <source>History</source>
      <translation>Historial</translation>
    </message>
    <message>
      <source>Hollow</source>
      <translation>Ahuecar</translation>
    </message>
    <message>
      <source>How far the sun stands above the horizon, where you are.</source>
      <translation>La altura del sol sobre el horizonte, donde está usted.</translation>
    </message>
    <message>
      <source>How far the sun stands to the right of where you look.</source>
      <translation>Cuánto está el sol a la derecha de donde mira.</translation>
    </message>
    <message>
      <source>How far they may stray, on a screen 1920 pixels and 60 degrees wide (default: 2)</source>
      <translation>Cuánto pueden desviarse, en una pantalla de 1920 píxeles y 60 grados de ancho (por defecto: 2)</translation>
    </message>
    <message>
      <source>How many times the cage is subdivided.</source>
      <translation>Cuántas veces se subdivide la jaula.</translation>
    </message>
    <message>
      <source>How much there is, where the Earth has 1.</source>
      <translation>Cuánto hay; la Tierra tiene 1.</translation>
    </message>
    <message>
      <source>Hull</source>
      <translation>Envolvente</translation>
    </message>
    <message>
      <source>If above</source>
      <translation>Si encima</translation>
    </message>
    <message>
      <source>If below</source>
      <translation>Si debajo</translation>
    </message>
    <message>
      <source>If beside</source>
      <translation>Si al lado</translation>
    </message>
    <message>
      <source>If near</source>
      <translation>Si cerca</translation>
    </message>
    <message>
      <source>Ignore the export settings that the scene remembers</source>
      <translation>Ignorar los ajustes de exportación que recuerda la escena</translation>
    </message>
    <message>
      <source>Images (*.png *.jpg *.jpeg *.tga)</source>
      <translation>Imágenes (*.png *.jpg *.jpeg *.tga)</translation>
    </message>
    <message>
      <source>Images (*.png *.pgm *.bmp *.jpg *.jpeg *.tif *.tiff)</source>
      <translation>Imágenes (*.png *.pgm *.bmp *.jpg *.jpeg *.tif *.tiff)</translation>
    </message>
    <message>
      <source>Import</source>
      <translation>Importar</translation>
    </message>
    <message>
      <source>Import Mesh</source>
      <translation>Importar malla</translation>
    </message>
    <message>
      <source>In place, with every instance following</source>
      <translation>En su sitio; todas las instancias lo siguen</translation>
    </message>
    <message>
      <source>In repeats, across and down</source>
      <translation>En repeticiones, a lo ancho y a lo alto</translation>
    </message>
    <message>
      <source>In the middle of the view, each in the colour of its edge's axis.</source>
      <translation>En el centro de la vista, cada una del color del eje de su arista.</translation>
    </message>
    <message>
      <source>In this level</source>
      <translation>En este nivel</translation>
    </message>
    <message>
      <source>In use</source>
      <translation>En uso</translation>
    </message>
    <message>
      <source>In&amp;vert Selection</source>
      <translation>In&amp;vertir la selección</translation>
    </message>
    <message>
      <source>Inches</source>
      <translation>Pulgadas</translation>
    </message>
    <message>
      <source>Inherited</source>
      <translation>Heredado</translation>
    </message>
    <message>
      <source>Inside</source>
      <translation>Dentro</translation>
    </message>
    <message>
      <source>Instance</source>
      <translation>Instancia</translation>
    </message>
    <message>
      <source>Instance of “%1”</source>
      <translation>Instancia de «%1»</translation>
    </message>
    <message>
      <source>Intersect</source>
      <translation>Intersecar</translation>
    </message>
    <message>
      <source>Intersection</source>
      <translation>Intersección</translation>
    </message>
    <message>
      <source>Islands</source>
      <translation>Islas</translation>
    </message>
    <message>
      <source>Isolate</source>
      <translation>Aislar</translation>
    </message>
    <message>
      <source>Its image is missing. %1</source>
      <translation>Falta su imagen. %1</translation>
    </message>
    <message>
      <source>Its own face</source>
      <translation>Su propia cara</translation>
    </message>
    <message>
      <source>Keep</source>
      <translation>Conservar</translation>
    </message>
    <message>
      <source>Keeps only what each operation in it would make too.</source>
      <translation>Conserva solo lo que cada una de sus operaciones crearía también.</translation>
    </message>
    <message>
      <source>Kept: the result is solid behind it and empty in front.</source>
      <translation>Conservada: el resultado es sólido por detrás y vacío por delante.</translation>
    </message>
    <message>
      <source>Key</source>
      <translation>Clave</translation>
    </message>
    <message>
      <source>Keys</source>
      <translation>Teclas</translation>
    </message>
    <message>
      <source>Later</source>
      <translation>Más tarde</translation>
    </message>
    <message numerus="yes">
      <source>Least table: %Ln rows</source>
      <translation>
        <numerusform>Tabla mínima: %Ln fila</numerusform>
        <numerusform>Tabla mínima: %Ln filas</numerusform>
      </translation>
    </message>
    <message>
      <source>Left is behind a plane, right is in front. A full square is a solid leaf, a hollow one is empty. Click a node to show and unfold it, double click to fold it, drag to pan, and use the wheel to zoom.</source>
      <translation>A la izquierda, detrás de un plano; a la derecha, delante. Un cuadrado lleno es una hoja sólida y uno hueco, una vacía. Haga clic en un nodo para verlo y desplegarlo, doble clic para plegarlo, arrastre para desplazar y use la rueda para ampliar.</translation>
    </message>
    <message>
      <source>Left out, as it has no volume.</source>
      <translation>Se omite, porque no tiene volumen.</translation>
    </message>
    <message>
      <source>Left out, as it has too many faces.</source>
      <translation>Se omite, porque tiene demasiadas caras.</translation>
    </message>
    <message>
      <source>Left out, as it is too far from the origin.</source>
      <translation>Se omite, porque está demasiado lejos del origen.</translation>
    </message>
    <message>
      <source>Left out, as its faces do not close it.</source>
      <translation>Se omite, porque sus caras no lo cierran.</translation>
    </message>
    <message>
      <source>Lets the brushes of this group carve what comes before the group.</source>
      <translation>Permite que las brochas de este grupo tallen lo que lo precede.</translation>
    </message>
    <message>
      <source>Level</source>
      <translation>Nivel</translation>
    </message>
    <message>
      <source>Levels of detail</source>
      <translation>Niveles de detalle</translation>
    </message>
    <message>
      <source>Light&amp;map UVs</source>
      <translation>UV de &amp;mapa de luz</translation>
    </message>
    <message>
      <source>Lightmap s&amp;ide</source>
      <translation>&amp;Lado del mapa de luz</translation>
    </message>
    <message>
      <source>Lists the keyboard shortcuts, and changes them</source>
      <translation>Lista los atajos de teclado y los cambia</translation>
    </message>
    <message>
      <source>Lock</source>
      <translation>Bloquear</translation>
    </message>
    <message>
      <source>Lock, so that clicks pass through it</source>
      <translation>Bloquear, para que los clics lo atraviesen</translation>
    </message>
    <message>
      <source>Look around; W A S D fly</source>
      <translation>Mirar; W A S D para volar</translation>
    </message>
    <message>
      <source>Look for missing textures in this folder or WAD; may be repeated</source>
      <translation>Buscar las texturas que falten en esta carpeta o WAD; se puede repetir</translation>
    </message>
    <message>
      <source>Looks for missing textures here. May be repeated.</source>
      <translation>Busca aquí las texturas que falten. Se puede repetir.</translation>
    </message>
    <message>
      <source>Make Model</source>
      <translation>Crear modelo</translation>
    </message>
    <message>
      <source>Make Prefab</source>
      <translation>Crear prefabricado</translation>
    </message>
    <message>
      <source>Make model</source>
      <translation>Crear modelo</translation>
    </message>
    <message>
      <source>Make prefab</source>
      <translation>Crear prefabricado</translation>
    </message>
    <message>
      <source>Makes a closed mesh of the ground under the camera, ten times that width, to build on or export.</source>
      <translation>Crea una malla cerrada del suelo bajo la cámara, de diez veces ese ancho, para construir encima o exportarla.</translation>
    </message>
    <message>
      <source>Makes a room of a brush, with walls one grid step thick</source>
      <translation>Convierte una brocha en una sala con muros de un paso de rejilla</translation>
    </message>
    <message>
      <source>Makes a smooth surface with the brush or mesh as its cage</source>
      <translation>Crea una superficie suave con la brocha o la malla como jaula</translation>
    </message>
    <message>
      <source>Makes it a group that no longer follows its prefab</source>
      <translation>La convierte en un grupo que ya no sigue a su prefabricado</translation>
    </message>
    <message>
      <source>Makes the selection a part that can be placed many times</source>
      <translation>Convierte la selección en una pieza que se puede colocar muchas veces</translation>
    </message>
    <message>
      <source>Makes the selection a solid of its own, such as a door</source>
      <translation>Convierte la selección en un sólido aparte, como una puerta</translation>
    </message>
    <message>
      <source>Marching cubes</source>
      <translation>Marching cubes</translation>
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
      <translation>Materiales</translation>
    </message>
    <message>
      <source>Maximise or restore this view</source>
      <translation>Maximizar o restaurar esta vista</translation>
    </message>
    <message>
      <source>Mended: %1</source>
      <translation>Reparado: %1</translation>
    </message>
    <message>
      <source>Mesas</source>
      <translation>Mesetas</translation>
    </message>
    <message>
      <source>Mesh</source>
      <translation>Malla</translation>
    </message>
    <message>
      <source>Mesh from a File…</source>
      <translation>Malla desde un archivo…</translation>
    </message>
    <message>
      <source>Mesh volumes and planets at the detail seen from there</source>
      <translation>Mallar volúmenes y planetas con el detalle visto desde allí</translation>
    </message>
    <message>
      <source>Mesher</source>
      <translation>Mallador</translation>
    </message>
    <message>
      <source>Meshes (*.obj *.stl *.ply *.off *.gltf *.glb *.fbx)</source>
      <translation>Mallas (*.obj *.stl *.ply *.off *.gltf *.glb *.fbx)</translation>
    </message>
    <message>
      <source>Meshes volumes for the camera, in the views and in exports, while this panel is open. Only Transvoxel mixes levels.</source>
      <translation>Malla los volúmenes para la cámara, en vistas y exportaciones, mientras este panel esté abierto. Solo Transvoxel mezcla niveles.</translation>
    </message>
    <message>
      <source>Metallic</source>
      <translation>Metálico</translation>
    </message>
    <message>
      <source>Metres</source>
      <translation>Metros</translation>
    </message>
    <message>
      <source>Millimetres</source>
      <translation>Milímetros</translation>
    </message>
    <message>
      <source>Mirror</source>
      <translation>Espejo</translation>
    </message>
    <message>
      <source>Mirror left and right</source>
      <translation>Reflejar izquierda y derecha</translation>
    </message>
    <message>
      <source>Missing</source>
      <translation>Ausentes</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>Modelo</translation>
    </message>
    <message>
      <source>Moon</source>
      <translation>Luna</translation>
    </message>
    <message>
      <source>More</source>
      <translation>Más</translation>
    </message>
    <message>
      <source>More Shapes</source>
      <translation>Más formas</translation>
    </message>
    <message>
      <source>Mortise Manual</source>
      <translation>Manual de Mortise</translation>
    </message>
    <message>
      <source>Mortise scene</source>
      <translation>Escena de Mortise</translation>
    </message>
    <message>
      <source>Mortise scene (*.mortise)</source>
      <translation>Escena de Mortise (*.mortise)</translation>
    </message>
    <message>
      <source>Mortise was stopped before “%1” was saved.</source>
      <translation>Mortise se detuvo antes de guardar «%1».</translation>
    </message>
    <message>
      <source>Mortise, a level editor with real-time CSG.</source>
      <translation>Mortise, un editor de niveles con CSG en tiempo real.</translation>
    </message>
    <message>
      <source>Move</source>
      <translation>Mover</translation>
    </message>
    <message>
      <source>Move Operation</source>
      <translation>Mover operación</translation>
    </message>
    <message>
      <source>Move corners</source>
      <translation>Mover esquinas</translation>
    </message>
    <message>
      <source>Move face</source>
      <translation>Mover cara</translation>
    </message>
    <message>
      <source>Move the mouse out to add, or in to subtract, then click · Or type a depth, then Enter · Esc: cancel</source>
      <translation>Mueva hacia fuera para añadir o hacia dentro para restar y haga clic · O escriba una profundidad y pulse Intro · Esc: cancelar</translation>
    </message>
    <message>
      <source>Moves the corners, edges and faces of the selected brushes</source>
      <translation>Mueve esquinas, aristas y caras de las brochas seleccionadas</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Nombre</translation>
    </message>
    <message>
      <source>Name nodes for this engine, and take its usual collision and lightmap UVs</source>
      <translation>Nombrar los nodos para este motor y usar su colisión y sus UV de mapa de luz habituales</translation>
    </message>
    <message>
      <source>Name property</source>
      <translation>Nombrar propiedad</translation>
    </message>
    <message>
      <source>New Level</source>
      <translation>Nuevo nivel</translation>
    </message>
    <message>
      <source>New Material</source>
      <translation>Nuevo material</translation>
    </message>
    <message>
      <source>No Key</source>
      <translation>Sin tecla</translation>
    </message>
    <message>
      <source>No window can be opened: there is no display. mortise-cli works without one.</source>
      <translation>No se puede abrir ninguna ventana: no hay pantalla. mortise-cli funciona sin ella.</translation>
    </message>
    <message>
      <source>None</source>
      <translation>Ninguna</translation>
    </message>
    <message>
      <source>Normal map</source>
      <translation>Mapa de normales</translation>
    </message>
    <message>
      <source>Not asked</source>
      <translation>No consultada</translation>
    </message>
    <message>
      <source>Nothing is broken, idle, buried, floating or off the grid.</source>
      <translation>No hay nada roto, inútil, enterrado, flotante ni fuera de la rejilla.</translation>
    </message>
    <message>
      <source>Nothing matches.</source>
      <translation>No hay coincidencias.</translation>
    </message>
    <message>
      <source>Nudge</source>
      <translation>Desplazar</translation>
    </message>
    <message>
      <source>Nudge Back</source>
      <translation>Desplazar atrás</translation>
    </message>
    <message>
      <source>Nudge Down</source>
      <translation>Desplazar abajo</translation>
    </message>
    <message>
      <source>Nudge Forward</source>
      <translation>Desplazar adelante</translation>
    </message>
    <message>
      <source>Nudge Left</source>
      <translation>Desplazar a la izquierda</translation>
    </message>
    <message>
      <source>Nudge Right</source>
      <translation>Desplazar a la derecha</translation>
    </message>
    <message>
      <source>Nudge Up</source>
      <translation>Desplazar arriba</translation>
    </message>
    <message>
      <source>OFF</source>
      <translation>OFF</translation>
    </message>
    <message>
      <source>Ocean</source>
      <translation>Océano</translation>
    </message>
    <message>
      <source>Offset</source>
      <translation>Desfase</translation>
    </message>
    <message>
      <source>Offset %1</source>
      <translation>Desfase %1</translation>
    </message>
    <message>
      <source>One View</source>
      <translation>Una vista</translation>
    </message>
    <message>
      <source>One View over Three</source>
      <translation>Una vista sobre tres</translation>
    </message>
    <message>
      <source>One mesh</source>
      <translation>Una sola malla</translation>
    </message>
    <message>
      <source>One mesh for each outermost group, or for each cell</source>
      <translation>Una malla por cada grupo exterior o por cada celda</translation>
    </message>
    <message>
      <source>Only the first pieces are shown.</source>
      <translation>Solo se muestran las primeras piezas.</translation>
    </message>
    <message>
      <source>Only the node or layer of this id or name; may be repeated</source>
      <translation>Solo el nodo o la capa con este id o nombre; se puede repetir</translation>
    </message>
    <message>
      <source>Only this node and those under it</source>
      <translation>Solo este nodo y los que contiene</translation>
    </message>
    <message>
      <source>Opacity</source>
      <translation>Opacidad</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>Abrir</translation>
    </message>
    <message>
      <source>Open &amp;Recent</source>
      <translation>Ab&amp;rir reciente</translation>
    </message>
    <message>
      <source>Open an Example</source>
      <translation>Abrir un ejemplo</translation>
    </message>
    <message>
      <source>Opening</source>
      <translation>Abertura</translation>
    </message>
    <message>
      <source>Operations</source>
      <translation>Operaciones</translation>
    </message>
    <message>
      <source>Options</source>
      <translation>Opciones</translation>
    </message>
    <message>
      <source>Orbit</source>
      <translation>Órbita</translation>
    </message>
    <message>
      <source>Orbiting the point under the cursor</source>
      <translation>Orbitando el punto bajo el cursor</translation>
    </message>
    <message>
      <source>Out makes more of the brush, in makes its opposite · Type a distance · Esc: cancel</source>
      <translation>Hacia fuera amplía la brocha, hacia dentro crea su opuesta · Escriba una distancia · Esc: cancelar</translation>
    </message>
    <message>
      <source>Out of date: rebuild</source>
      <translation>Desactualizado: reconstruir</translation>
    </message>
    <message>
      <source>Outline</source>
      <translation>Contorno</translation>
    </message>
    <message>
      <source>Outliner</source>
      <translation>Esquema</translation>
    </message>
    <message>
      <source>Outside</source>
      <translation>Fuera</translation>
    </message>
    <message>
      <source>P&amp;aste</source>
      <translation>Peg&amp;ar</translation>
    </message>
    <message>
      <source>PLY</source>
      <translation>PLY</translation>
    </message>
    <message>
      <source>Page</source>
      <translation>Página</translation>
    </message>
    <message>
      <source>Paint</source>
      <translation>Pintar</translation>
    </message>
    <message>
      <source>Paint Ground</source>
      <translation>Pintar suelo</translation>
    </message>
    <message>
      <source>Panels</source>
      <translation>Paneles</translation>
    </message>
    <message>
      <source>Panning</source>
      <translation>Desplazando la vista</translation>
    </message>
    <message>
      <source>Pass through</source>
      <translation>Traspasar</translation>
    </message>
    <message>
      <source>Paste</source>
      <translation>Pegar</translation>
    </message>
    <message>
      <source>Path</source>
      <translation>Trayecto</translation>
    </message>
    <message>
      <source>Perspective</source>
      <translation>Perspectiva</translation>
    </message>
    <message>
      <source>Pieces: %1 kept, %2 flipped, %3 removed. Slivers: %4.</source>
      <translation>Piezas: %1 conservadas, %2 volteadas, %3 quitadas. Astillas: %4.</translation>
    </message>
    <message>
      <source>Pivot</source>
      <translation>Pivote</translation>
    </message>
    <message>
      <source>Place %1</source>
      <translation>Colocar %1</translation>
    </message>
    <message>
      <source>Place Mesh</source>
      <translation>Colocar malla</translation>
    </message>
    <message>
      <source>Place entity</source>
      <translation>Colocar entidad</translation>
    </message>
    <message>
      <source>Place model</source>
      <translation>Colocar modelo</translation>
    </message>
    <message>
      <source>Place prefab</source>
      <translation>Colocar prefabricado</translation>
    </message>
    <message>
      <source>Planet</source>
      <translation>Planeta</translation>
    </message>
    <message>
      <source>Planet View</source>
      <translation>Vista del planeta</translation>
    </message>
    <message>
      <source>Position</source>
      <translation>Posición</translation>
    </message>
    <message>
      <source>Prefabs</source>
      <translation>Prefabricados</translation>
    </message>
    <message>
      <source>Preset</source>
      <translation>Preajuste</translation>
    </message>
    <message>
      <source>Print as JSON how a level is evaluated</source>
      <translation>Mostrar en JSON cómo se evalúa un nivel</translation>
    </message>
    <message>
      <source>Print counts, measures and times as one JSON object</source>
      <translation>Mostrar recuentos, medidas y tiempos como un objeto JSON</translation>
    </message>
    <message>
      <source>Probe: empty</source>
      <translation>Sonda: vacío</translation>
    </message>
    <message>
      <source>Probe: solid</source>
      <translation>Sonda: sólido</translation>
    </message>
    <message>
      <source>Problems</source>
      <translation>Problemas</translation>
    </message>
    <message>
      <source>Profile</source>
      <translation>Perfil</translation>
    </message>
    <message>
      <source>Project along the world's axes</source>
      <translation>Proyectar según los ejes del mundo</translation>
    </message>
    <message>
      <source>Projects it along the world's axes</source>
      <translation>La proyecta según los ejes del mundo</translation>
    </message>
    <message>
      <source>Prop</source>
      <translation>Accesorio</translation>
    </message>
    <message>
      <source>Prop: it neither cuts nor is cut</source>
      <translation>Accesorio: ni corta ni se corta</translation>
    </message>
    <message>
      <source>Properties</source>
      <translation>Propiedades</translation>
    </message>
    <message>
      <source>Push or pull a face</source>
      <translation>Empujar o tirar de una cara</translation>
    </message>
    <message>
      <source>Push or pull the face · Type a distance · Esc: cancel</source>
      <translation>Empuje o tire de la cara · Escriba una distancia · Esc: cancelar</translation>
    </message>
    <message>
      <source>Puts the chosen material on faces</source>
      <translation>Aplica el material elegido a las caras</translation>
    </message>
    <message>
      <source>Quake map</source>
      <translation>Mapa de Quake</translation>
    </message>
    <message>
      <source>R&amp;eload Textures and Libraries</source>
      <translation>R&amp;ecargar texturas y bibliotecas</translation>
    </message>
    <message>
      <source>Radial array</source>
      <translation>Matriz radial</translation>
    </message>
    <message>
      <source>Radius</source>
      <translation>Radio</translation>
    </message>
    <message>
      <source>Re&amp;name</source>
      <translation>Re&amp;nombrar</translation>
    </message>
    <message>
      <source>Re&amp;peat</source>
      <translation>Re&amp;petir</translation>
    </message>
    <message>
      <source>Reading %1…</source>
      <translation>Leyendo %1…</translation>
    </message>
    <message>
      <source>Recover</source>
      <translation>Recuperar</translation>
    </message>
    <message>
      <source>Relative to the scene's folder. It is read again when it changes.</source>
      <translation>Relativo a la carpeta de la escena. Se vuelve a leer cuando cambia.</translation>
    </message>
    <message>
      <source>Release to keep · Or type the value, then Enter · Esc: cancel</source>
      <translation>Suelte para aceptar · O escriba el valor y pulse Intro · Esc: cancelar</translation>
    </message>
    <message>
      <source>Release to place the point · Esc: cancel</source>
      <translation>Suelte para colocar el punto · Esc: cancelar</translation>
    </message>
    <message>
      <source>Release to select what is wholly inside · Esc: cancel</source>
      <translation>Suelte para seleccionar lo que queda dentro por completo · Esc: cancelar</translation>
    </message>
    <message>
      <source>Reload %1</source>
      <translation>Recargar %1</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>Quitar</translation>
    </message>
    <message>
      <source>Remove %1</source>
      <translation>Quitar %1</translation>
    </message>
    <message>
      <source>Remove entity definitions</source>
      <translation>Quitar definiciones de entidades</translation>
    </message>
    <message>
      <source>Remove property</source>
      <translation>Quitar propiedad</translation>
    </message>
    <message>
      <source>Removed: %1 comes later and has a face here too, so the area is that brush's.</source>
      <translation>Quitada: %1 viene después y también tiene una cara aquí, así que la zona es suya.</translation>
    </message>
    <message>
      <source>Removed: an intersection leaves nothing of this brush.</source>
      <translation>Quitada: una intersección no deja nada de esta brocha.</translation>
    </message>
    <message>
      <source>Removed: it lies face to face with %1, which comes later and so decides this area.</source>
      <translation>Quitada: está cara a cara con %1, que viene después y por eso decide esta zona.</translation>
    </message>
    <message>
      <source>Removed: it lies in a face of %1, and together they leave the same on both sides.</source>
      <translation>Quitada: está en una cara de %1, y juntas dejan lo mismo a ambos lados.</translation>
    </message>
    <message>
      <source>Removed: it lies inside %1, which carves away both sides of it.</source>
      <translation>Quitada: está dentro de %1, que talla ambos lados.</translation>
    </message>
    <message>
      <source>Removed: it lies inside %1, which leaves solid on both sides of it.</source>
      <translation>Quitada: está dentro de %1, que deja sólido a ambos lados.</translation>
    </message>
    <message>
      <source>Removed: it lies outside %1, and only what is inside that counts here.</source>
      <translation>Quitada: está fuera de %1, y aquí solo cuenta lo que está dentro.</translation>
    </message>
    <message>
      <source>Removed: there is no solid here for it to carve.</source>
      <translation>Quitada: aquí no hay sólido que tallar.</translation>
    </message>
    <message>
      <source>Removed: this brush touches nothing that it could carve.</source>
      <translation>Quitada: esta brocha no toca nada que pueda tallar.</translation>
    </message>
    <message>
      <source>Rename</source>
      <translation>Renombrar</translation>
    </message>
    <message>
      <source>Rename Operation</source>
      <translation>Renombrar operación</translation>
    </message>
    <message>
      <source>Reparent</source>
      <translation>Cambiar de padre</translation>
    </message>
    <message>
      <source>Repeat</source>
      <translation>Repetición</translation>
    </message>
    <message>
      <source>Repeat %1</source>
      <translation>Repetición %1</translation>
    </message>
    <message>
      <source>Repeats the selection; the copies follow every change to it</source>
      <translation>Repite la selección; las copias siguen cada cambio</translation>
    </message>
    <message>
      <source>Replaces brushes with the hull around them</source>
      <translation>Sustituye las brochas por su envolvente</translation>
    </message>
    <message>
      <source>Replay</source>
      <translation>Reproducir</translation>
    </message>
    <message>
      <source>Replays the construction, node by node</source>
      <translation>Reproduce la construcción, nodo a nodo</translation>
    </message>
    <message>
      <source>Reset</source>
      <translation>Restablecer</translation>
    </message>
    <message>
      <source>Reset texture</source>
      <translation>Restablecer textura</translation>
    </message>
    <message>
      <source>Return Model to the &amp;World</source>
      <translation>&amp;Devolver el modelo al mundo</translation>
    </message>
    <message>
      <source>Return to the world</source>
      <translation>Devolver al mundo</translation>
    </message>
    <message>
      <source>Reversed</source>
      <translation>Invertida</translation>
    </message>
    <message>
      <source>Revolution</source>
      <translation>Revolución</translation>
    </message>
    <message>
      <source>Right drag</source>
      <translation>Arrastre derecho</translation>
    </message>
    <message>
      <source>Rings</source>
      <translation>Anillos</translation>
    </message>
    <message>
      <source>Rise</source>
      <translation>Subida</translation>
    </message>
    <message>
      <source>Room</source>
      <translation>Sala</translation>
    </message>
    <message>
      <source>Rotate</source>
      <translation>Rotar</translation>
    </message>
    <message>
      <source>Rotation</source>
      <translation>Rotación</translation>
    </message>
    <message>
      <source>Roughness</source>
      <translation>Rugosidad</translation>
    </message>
    <message>
      <source>Rounding</source>
      <translation>Redondeo</translation>
    </message>
    <message>
      <source>Routing</source>
      <translation>Rutas</translation>
    </message>
    <message>
      <source>Routing tables</source>
      <translation>Tablas de rutas</translation>
    </message>
    <message>
      <source>Routing tables, a BSP tree, what touches what, mistakes, or a planet's chunks</source>
      <translation>Tablas de rutas, un árbol BSP, contactos, errores o los fragmentos de un planeta</translation>
    </message>
    <message>
      <source>Row %1</source>
      <translation>Fila %1</translation>
    </message>
    <message>
      <source>Row asks</source>
      <translation>La fila pregunta</translation>
    </message>
    <message>
      <source>Rules</source>
      <translation>Reglas</translation>
    </message>
    <message>
      <source>Run a script of edits on a level</source>
      <translation>Ejecutar un guion de ediciones sobre un nivel</translation>
    </message>
    <message>
      <source>Run mortise-cli SUBCOMMAND --help for its options.
Exit status: 0 done, 1 bad input or a failed write, 2 wrong usage.</source>
      <translation>Ejecute mortise-cli SUBCOMMAND --help para ver sus opciones.
Estado de salida: 0 hecho, 1 entrada incorrecta o fallo de escritura, 2 uso incorrecto.</translation>
    </message>
    <message>
      <source>Runs it earlier</source>
      <translation>La ejecuta antes</translation>
    </message>
    <message>
      <source>Runs it later</source>
      <translation>La ejecuta después</translation>
    </message>
    <message>
      <source>Runs the operations in it, in order.</source>
      <translation>Ejecuta en orden las operaciones que contiene.</translation>
    </message>
    <message>
      <source>S&amp;nap</source>
      <translation>&amp;Ajustar</translation>
    </message>
    <message>
      <source>S&amp;plit</source>
      <translation>&amp;Dividir</translation>
    </message>
    <message>
      <source>STL</source>
      <translation>STL</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>Guardar</translation>
    </message>
    <message>
      <source>Save &amp;As…</source>
      <translation>Gu&amp;ardar como…</translation>
    </message>
    <message>
      <source>Save As</source>
      <translation>Guardar como</translation>
    </message>
    <message>
      <source>Save a Copy…</source>
      <translation>Guardar una copia…</translation>
    </message>
    <message>
      <source>Save over It</source>
      <translation>Sobrescribir</translation>
    </message>
    <message>
      <source>Save the changes to “%1”?</source>
      <translation>¿Guardar los cambios de «%1»?</translation>
    </message>
    <message>
      <source>Saved %1</source>
      <translation>Se guardó %1</translation>
    </message>
    <message>
      <source>Saving %1…</source>
      <translation>Guardando %1…</translation>
    </message>
    <message>
      <source>Saving over it loses those changes.</source>
      <translation>Si lo sobrescribe, se perderán esos cambios.</translation>
    </message>
    <message>
      <source>Sc&amp;ale</source>
      <translation>Esc&amp;alar</translation>
    </message>
    <message>
      <source>Scale</source>
      <translation>Escala</translation>
    </message>
    <message>
      <source>Screen-space error: how far the mesh may stray from the true ground, in pixels.</source>
      <translation>Error en pantalla: cuánto puede apartarse la malla del suelo real, en píxeles.</translation>
    </message>
    <message>
      <source>Sculpt</source>
      <translation>Esculpir</translation>
    </message>
    <message>
      <source>Sculpt &amp;Terrain</source>
      <translation>Esculpir &amp;terreno</translation>
    </message>
    <message>
      <source>Seed</source>
      <translation>Semilla</translation>
    </message>
    <message>
      <source>Sees the piece</source>
      <translation>Ve la pieza</translation>
    </message>
    <message>
      <source>Select &amp;All</source>
      <translation>Seleccion&amp;ar todo</translation>
    </message>
    <message>
      <source>Select &amp;Inside</source>
      <translation>Selecc&amp;ionar el interior</translation>
    </message>
    <message>
      <source>Select &amp;None</source>
      <translation>&amp;No seleccionar nada</translation>
    </message>
    <message>
      <source>Select &amp;Touching</source>
      <translation>Seleccionar lo que &amp;toca</translation>
    </message>
    <message>
      <source>Select Same &amp;Material</source>
      <translation>Seleccionar el &amp;mismo material</translation>
    </message>
    <message>
      <source>Select a brush to see how its faces are cut, and why each piece is kept or removed.</source>
      <translation>Seleccione una brocha para ver cómo se cortan sus caras y por qué se conserva o se quita cada pieza.</translation>
    </message>
    <message>
      <source>Select something to see its properties.</source>
      <translation>Seleccione algo para ver sus propiedades.</translation>
    </message>
    <message>
      <source>Select the Brushes</source>
      <translation>Seleccionar las brochas</translation>
    </message>
    <message>
      <source>Select two nodes. The later is added to, subtracted from or intersected with the earlier, by routing tables and by three BSP methods.</source>
      <translation>Seleccione dos nodos. El segundo se añade al primero, se le resta o se interseca con él, mediante tablas de rutas y tres métodos BSP.</translation>
    </message>
    <message>
      <source>Select; drag to move</source>
      <translation>Seleccionar; arrastrar para mover</translation>
    </message>
    <message>
      <source>Selects what lies wholly inside the selected brushes</source>
      <translation>Selecciona lo que está por completo dentro de las brochas seleccionadas</translation>
    </message>
    <message>
      <source>Selects what touches the selected brushes</source>
      <translation>Selecciona lo que toca las brochas seleccionadas</translation>
    </message>
    <message>
      <source>Sequence</source>
      <translation>Secuencia</translation>
    </message>
    <message>
      <source>Set %1</source>
      <translation>Establecer %1</translation>
    </message>
    <message>
      <source>Set Air</source>
      <translation>Establecer aire</translation>
    </message>
    <message>
      <source>Set Climate</source>
      <translation>Establecer clima</translation>
    </message>
    <message>
      <source>Set Expression</source>
      <translation>Establecer expresión</translation>
    </message>
    <message>
      <source>Set File</source>
      <translation>Establecer archivo</translation>
    </message>
    <message>
      <source>Set Generations</source>
      <translation>Establecer generaciones</translation>
    </message>
    <message>
      <source>Set Height</source>
      <translation>Establecer altura</translation>
    </message>
    <message>
      <source>Set Heights</source>
      <translation>Establecer alturas</translation>
    </message>
    <message>
      <source>Set Level</source>
      <translation>Establecer nivel</translation>
    </message>
    <message>
      <source>Set Material</source>
      <translation>Establecer material</translation>
    </message>
    <message>
      <source>Set Mesher</source>
      <translation>Establecer mallador</translation>
    </message>
    <message>
      <source>Set Ocean</source>
      <translation>Establecer océano</translation>
    </message>
    <message>
      <source>Set Prop</source>
      <translation>Establecer accesorio</translation>
    </message>
    <message>
      <source>Set Radius</source>
      <translation>Establecer radio</translation>
    </message>
    <message>
      <source>Set Rules</source>
      <translation>Establecer reglas</translation>
    </message>
    <message>
      <source>Set Seed</source>
      <translation>Establecer semilla</translation>
    </message>
    <message>
      <source>Set Size</source>
      <translation>Establecer tamaño</translation>
    </message>
    <message>
      <source>Set Surface</source>
      <translation>Establecer superficie</translation>
    </message>
    <message>
      <source>Set Voxel</source>
      <translation>Establecer vóxel</translation>
    </message>
    <message>
      <source>Set class</source>
      <translation>Establecer clase</translation>
    </message>
    <message>
      <source>Set colour</source>
      <translation>Establecer color</translation>
    </message>
    <message>
      <source>Set face colliding</source>
      <translation>Establecer si la cara colisiona</translation>
    </message>
    <message>
      <source>Set face drawn</source>
      <translation>Establecer si la cara se dibuja</translation>
    </message>
    <message>
      <source>Set material</source>
      <translation>Establecer material</translation>
    </message>
    <message>
      <source>Set operation</source>
      <translation>Establecer operación</translation>
    </message>
    <message>
      <source>Set pass through</source>
      <translation>Establecer traspaso</translation>
    </message>
    <message>
      <source>Set property</source>
      <translation>Establecer propiedad</translation>
    </message>
    <message>
      <source>Set smoothing</source>
      <translation>Establecer suavizado</translation>
    </message>
    <message>
      <source>Sh&amp;ow All</source>
      <translation>M&amp;ostrar todo</translation>
    </message>
    <message>
      <source>Shaded</source>
      <translation>Sombreado</translation>
    </message>
    <message>
      <source>Shape</source>
      <translation>Forma</translation>
    </message>
    <message>
      <source>Shar&amp;pen Cage Edges</source>
      <translation>&amp;Afilar aristas de la jaula</translation>
    </message>
    <message>
      <source>Sharpen</source>
      <translation>Afilar</translation>
    </message>
    <message>
      <source>Shift+drag</source>
      <translation>Mayús+arrastrar</translation>
    </message>
    <message>
      <source>Shift: along one axis · Type repeats · Esc: cancel</source>
      <translation>Mayús: en un eje · Escriba repeticiones · Esc: cancelar</translation>
    </message>
    <message>
      <source>Shift: whole brushes · Esc: cancel</source>
      <translation>Mayús: brochas enteras · Esc: cancelar</translation>
    </message>
    <message>
      <source>Show</source>
      <translation>Mostrar</translation>
    </message>
    <message>
      <source>Show Li&amp;ghts</source>
      <translation>&amp;Mostrar luces</translation>
    </message>
    <message>
      <source>Show all</source>
      <translation>Mostrar todo</translation>
    </message>
    <message>
      <source>Shows or hides this part of the window</source>
      <translation>Muestra u oculta esta parte de la ventana</translation>
    </message>
    <message>
      <source>Shows the version.</source>
      <translation>Muestra la versión.</translation>
    </message>
    <message>
      <source>Shows this help.</source>
      <translation>Muestra esta ayuda.</translation>
    </message>
    <message>
      <source>Side</source>
      <translation>Lado</translation>
    </message>
    <message>
      <source>Sides</source>
      <translation>Lados</translation>
    </message>
    <message>
      <source>Size</source>
      <translation>Tamaño</translation>
    </message>
    <message>
      <source>Slide texture</source>
      <translation>Deslizar textura</translation>
    </message>
    <message>
      <source>Slides, stretches, turns, fits and wraps the textures of faces</source>
      <translation>Desliza, estira, gira, ajusta y envuelve las texturas de las caras</translation>
    </message>
    <message>
      <source>Smooth</source>
      <translation>Suavizar</translation>
    </message>
    <message>
      <source>Smooth, with caves</source>
      <translation>Suave, con cuevas</translation>
    </message>
    <message>
      <source>Snap Corners to &amp;Grid</source>
      <translation>&amp;Ajustar esquinas a la rejilla</translation>
    </message>
    <message>
      <source>Snap It to the Grid</source>
      <translation>Ajustarlo a la rejilla</translation>
    </message>
    <message>
      <source>Snap to Corners</source>
      <translation>A esquinas</translation>
    </message>
    <message>
      <source>Snap to Surfaces</source>
      <translation>A superficies</translation>
    </message>
    <message>
      <source>Snap to grid</source>
      <translation>Ajustar a la rejilla</translation>
    </message>
    <message>
      <source>So&amp;ften Cage Edges</source>
      <translation>&amp;Suavizar aristas de la jaula</translation>
    </message>
    <message>
      <source>Soften</source>
      <translation>Suavizar</translation>
    </message>
    <message>
      <source>Solid below an image's heights.</source>
      <translation>Sólido bajo las alturas de una imagen.</translation>
    </message>
    <message>
      <source>Solid below this height, of x and z:</source>
      <translation>Sólido bajo esta altura, función de x y z:</translation>
    </message>
    <message>
      <source>Solid inside a mesh.</source>
      <translation>Sólido dentro de una malla.</translation>
    </message>
    <message>
      <source>Solid where this is negative:</source>
      <translation>Sólido donde esto es negativo:</translation>
    </message>
    <message>
      <source>Sphere</source>
      <translation>Esfera</translation>
    </message>
    <message>
      <source>Spiral stairs</source>
      <translation>Escalera de caracol</translation>
    </message>
    <message>
      <source>Splitters in order</source>
      <translation>Divisores en orden</translation>
    </message>
    <message>
      <source>Stairs</source>
      <translation>Escalera</translation>
    </message>
    <message>
      <source>Start</source>
      <translation>Inicio</translation>
    </message>
    <message>
      <source>Stay, and export again whenever the level changes</source>
      <translation>Quedarse y exportar de nuevo cada vez que cambie el nivel</translation>
    </message>
    <message>
      <source>Step</source>
      <translation>Paso</translation>
    </message>
    <message>
      <source>Step %1°</source>
      <translation>Paso %1°</translation>
    </message>
    <message>
      <source>Steps</source>
      <translation>Peldaños</translation>
    </message>
    <message>
      <source>Stitching</source>
      <translation>Cosido</translation>
    </message>
    <message>
      <source>Stretch texture</source>
      <translation>Estirar textura</translation>
    </message>
    <message>
      <source>Strokes of the sculpting tool.</source>
      <translation>Trazos de la herramienta de esculpir.</translation>
    </message>
    <message>
      <source>Style</source>
      <translation>Estilo</translation>
    </message>
    <message>
      <source>Su&amp;bdivide</source>
      <translation>Su&amp;bdividir</translation>
    </message>
    <message>
      <source>Subdivide</source>
      <translation>Subdividir</translation>
    </message>
    <message>
      <source>Subdivision surface</source>
      <translation>Superficie de subdivisión</translation>
    </message>
    <message>
      <source>Subtract</source>
      <translation>Restar</translation>
    </message>
    <message>
      <source>Sun</source>
      <translation>Sol</translation>
    </message>
    <message>
      <source>Sunset</source>
      <translation>Ocaso</translation>
    </message>
    <message>
      <source>Sur&amp;face</source>
      <translation>Su&amp;perficie</translation>
    </message>
    <message>
      <source>Surface</source>
      <translation>Superficie</translation>
    </message>
    <message>
      <source>Sweep</source>
      <translation>Barrido</translation>
    </message>
    <message>
      <source>Takes away what each operation in it makes by itself.</source>
      <translation>Quita lo que cada una de sus operaciones crea por sí sola.</translation>
    </message>
    <message>
      <source>Takes brushes copied from TrenchBroom too</source>
      <translation>Acepta también brochas copiadas de TrenchBroom</translation>
    </message>
    <message>
      <source>Temperate</source>
      <translation>Templado</translation>
    </message>
    <message>
      <source>Terrain</source>
      <translation>Terreno</translation>
    </message>
    <message>
      <source>Texture</source>
      <translation>Textura</translation>
    </message>
    <message>
      <source>Texture &amp;Lock</source>
      <translation>&amp;Fijar texturas</translation>
    </message>
    <message>
      <source>Textures</source>
      <translation>Texturas</translation>
    </message>
    <message>
      <source>Textures found: %1. Materials of the level that got theirs: %2.</source>
      <translation>Texturas encontradas: %1. Materiales del nivel que recibieron la suya: %2.</translation>
    </message>
    <message>
      <source>The System's Language</source>
      <translation>Idioma del sistema</translation>
    </message>
    <message>
      <source>The arrangement to start with: build, inspect, terrain or planet.</source>
      <translation>La disposición inicial: build, inspect, terrain o planet.</translation>
    </message>
    <message>
      <source>The axis that points up (default: y)</source>
      <translation>El eje que apunta hacia arriba (por defecto: y)</translation>
    </message>
    <message>
      <source>The edits, one JSON object a line</source>
      <translation>Las ediciones, un objeto JSON por línea</translation>
    </message>
    <message>
      <source>The file could not be imported.</source>
      <translation>No se pudo importar el archivo.</translation>
    </message>
    <message>
      <source>The file to write: %1</source>
      <translation>El archivo que se escribe: %1</translation>
    </message>
    <message>
      <source>The first solid: %1</source>
      <translation>El primer sólido: %1</translation>
    </message>
    <message>
      <source>The ground is now a mesh at the level's origin, in the Build workspace.</source>
      <translation>El suelo es ahora una malla en el origen del nivel, en el espacio Construir.</translation>
    </message>
    <message>
      <source>The language will change when Mortise is next started.</source>
      <translation>El idioma cambiará la próxima vez que inicie Mortise.</translation>
    </message>
    <message>
      <source>The last edit rebuilt %L1 of %L2 brushes, in %L3 ms.</source>
      <translation>La última edición reconstruyó %L1 de %L2 brochas en %L3 ms.</translation>
    </message>
    <message>
      <source>The layer %1</source>
      <translation>La capa %1</translation>
    </message>
    <message>
      <source>The level</source>
      <translation>El nivel</translation>
    </message>
    <message>
      <source>The level could not be opened.</source>
      <translation>No se pudo abrir el nivel.</translation>
    </message>
    <message>
      <source>The level or mesh to read</source>
      <translation>El nivel o la malla que se lee</translation>
    </message>
    <message>
      <source>The level or mesh to read: %1</source>
      <translation>El nivel o la malla que se lee: %1</translation>
    </message>
    <message>
      <source>The level was not exported. Any older file is as it was.</source>
      <translation>El nivel no se exportó. Cualquier archivo anterior sigue intacto.</translation>
    </message>
    <message>
      <source>The level was not saved.</source>
      <translation>El nivel no se guardó.</translation>
    </message>
    <message>
      <source>The level was not saved. Any older file is as it was.</source>
      <translation>El nivel no se guardó. Cualquier archivo anterior sigue intacto.</translation>
    </message>
    <message>
      <source>The level's export settings cannot be used.</source>
      <translation>No se pueden usar los ajustes de exportación del nivel.</translation>
    </message>
    <message>
      <source>The level's own lights shine in shaded views</source>
      <translation>Las luces del nivel iluminan las vistas sombreadas</translation>
    </message>
    <message>
      <source>The lightmap's side in texels (default: 1024)</source>
      <translation>El lado del mapa de luz en téxeles (por defecto: 1024)</translation>
    </message>
    <message>
      <source>The manual is not in %1.</source>
      <translation>El manual no está en %1.</translation>
    </message>
    <message>
      <source>The metres that one repeat covers, across and down</source>
      <translation>Los metros que cubre una repetición, a lo ancho y a lo alto</translation>
    </message>
    <message>
      <source>The metres that one repeat of the image covers</source>
      <translation>Los metros que cubre una repetición de la imagen</translation>
    </message>
    <message>
      <source>The name must end in .mortise. Other formats are under File &gt; Export.</source>
      <translation>El nombre debe terminar en .mortise. Los demás formatos están en Archivo &gt; Exportar.</translation>
    </message>
    <message>
      <source>The pasted text</source>
      <translation>El texto pegado</translation>
    </message>
    <message>
      <source>The points, as the scene file spells them. They can be dragged in the viewport too.</source>
      <translation>Los puntos, como los escribe el archivo de escena. También se pueden arrastrar en la vista.</translation>
    </message>
    <message>
      <source>The prefabs of %1 are left out. %2</source>
      <translation>Se omiten los prefabricados de %1. %2</translation>
    </message>
    <message>
      <source>The result is empty.</source>
      <translation>El resultado está vacío.</translation>
    </message>
    <message>
      <source>The same nodes as last time</source>
      <translation>Los mismos nodos que la última vez</translation>
    </message>
    <message>
      <source>The second solid</source>
      <translation>El segundo sólido</translation>
    </message>
    <message>
      <source>The selection</source>
      <translation>La selección</translation>
    </message>
    <message>
      <source>The selection, or what you draw next, adds solid</source>
      <translation>La selección, o lo próximo que dibuje, añade sólido</translation>
    </message>
    <message>
      <source>The selection, or what you draw next, carves what comes before it</source>
      <translation>La selección, o lo próximo que dibuje, talla lo que la precede</translation>
    </message>
    <message>
      <source>The selection, or what you draw next, keeps only what lies within it</source>
      <translation>La selección, o lo próximo que dibuje, conserva solo lo que contiene</translation>
    </message>
    <message>
      <source>The viewports need OpenGL 3.3, which this display does not offer. Install your graphics driver, or Mesa's software renderer (libgl1-mesa-dri).</source>
      <translation>Las vistas necesitan OpenGL 3.3, que esta pantalla no ofrece. Instale su controlador gráfico o el renderizador por software de Mesa (libgl1-mesa-dri).</translation>
    </message>
    <message>
      <source>The whole level</source>
      <translation>Todo el nivel</translation>
    </message>
    <message>
      <source>The work could not be recovered.</source>
      <translation>No se pudo recuperar el trabajo.</translation>
    </message>
    <message>
      <source>The workspace for flying over a planet, and digging it</source>
      <translation>El espacio de trabajo para sobrevolar un planeta y excavarlo</translation>
    </message>
    <message>
      <source>The workspace for making a level</source>
      <translation>El espacio de trabajo para crear un nivel</translation>
    </message>
    <message>
      <source>The workspace for seeing how it is cut: routing tables, BSP trees, problems</source>
      <translation>El espacio de trabajo para ver cómo se corta: tablas de rutas, árboles BSP, problemas</translation>
    </message>
    <message>
      <source>The workspace for shaping voxel terrain</source>
      <translation>El espacio de trabajo para modelar terreno de vóxeles</translation>
    </message>
    <message>
      <source>Then</source>
      <translation>Luego</translation>
    </message>
    <message>
      <source>Then click the ground. It becomes a brush under the planet, in the outliner.</source>
      <translation>Luego haga clic en el suelo. Se convierte en una brocha bajo el planeta, en el esquema.</translation>
    </message>
    <message>
      <source>Then fly out. Red rings are chunks outside the frustum, and blue ones are below the horizon.</source>
      <translation>Luego aléjese. Los anillos rojos son fragmentos fuera de la vista y los azules están bajo el horizonte.</translation>
    </message>
    <message>
      <source>There is a property %1 already.</source>
      <translation>Ya existe una propiedad %1.</translation>
    </message>
    <message>
      <source>There is no workspace “%1”.</source>
      <translation>No existe el espacio de trabajo «%1».</translation>
    </message>
    <message>
      <source>There is not enough memory.</source>
      <translation>No hay memoria suficiente.</translation>
    </message>
    <message>
      <source>They are lost if you do not.</source>
      <translation>Si no, se perderán.</translation>
    </message>
    <message>
      <source>Thickness</source>
      <translation>Grosor</translation>
    </message>
    <message>
      <source>This level has no planet yet. Choose one under Preset.</source>
      <translation>Este nivel aún no tiene planeta. Elija uno en Preajuste.</translation>
    </message>
    <message>
      <source>This level has no terrain yet. File &gt; Open an Example has one to look at.</source>
      <translation>Este nivel aún no tiene terreno. En Archivo &gt; Abrir un ejemplo hay uno.</translation>
    </message>
    <message>
      <source>Those selected in the vertex tool, by one grid step</source>
      <translation>Las elegidas en la herramienta Vértices, un paso de rejilla</translation>
    </message>
    <message>
      <source>Those selected in the vertex tool, or else all</source>
      <translation>Las elegidas en la herramienta Vértices, o si no todas</translation>
    </message>
    <message>
      <source>To</source>
      <translation>A</translation>
    </message>
    <message>
      <source>To the grid and to the angle step</source>
      <translation>A la rejilla y al paso de ángulo</translation>
    </message>
    <message>
      <source>Tools</source>
      <translation>Herramientas</translation>
    </message>
    <message>
      <source>Top</source>
      <translation>Arriba</translation>
    </message>
    <message>
      <source>Torus</source>
      <translation>Toro</translation>
    </message>
    <message>
      <source>Transform</source>
      <translation>Transformación</translation>
    </message>
    <message>
      <source>Transvoxel</source>
      <translation>Transvoxel</translation>
    </message>
    <message>
      <source>Triangle mesh</source>
      <translation>Malla de triángulos</translation>
    </message>
    <message>
      <source>Tube</source>
      <translation>Tubo</translation>
    </message>
    <message>
      <source>Tunnel</source>
      <translation>Túnel</translation>
    </message>
    <message>
      <source>Turn</source>
      <translation>Girar</translation>
    </message>
    <message>
      <source>Turn 90° &amp;Left</source>
      <translation>Girar 90° a &amp;la izquierda</translation>
    </message>
    <message>
      <source>Turn 90° &amp;Right</source>
      <translation>Gi&amp;rar 90° a la derecha</translation>
    </message>
    <message>
      <source>Turn texture</source>
      <translation>Girar textura</translation>
    </message>
    <message>
      <source>Type a command</source>
      <translation>Escriba un comando</translation>
    </message>
    <message>
      <source>Type a distance · Esc: cancel</source>
      <translation>Escriba una distancia · Esc: cancelar</translation>
    </message>
    <message>
      <source>Type a factor · Esc: cancel</source>
      <translation>Escriba un factor · Esc: cancelar</translation>
    </message>
    <message>
      <source>Type a material, air or solid. Clear From to delete a rule.</source>
      <translation>Escriba un material, air o solid. Vacíe De para eliminar una regla.</translation>
    </message>
    <message>
      <source>Type an angle · Esc: cancel</source>
      <translation>Escriba un ángulo · Esc: cancelar</translation>
    </message>
    <message>
      <source>Type degrees · Esc: cancel</source>
      <translation>Escriba grados · Esc: cancelar</translation>
    </message>
    <message>
      <source>Ungr&amp;oup</source>
      <translation>&amp;Desagrupar</translation>
    </message>
    <message>
      <source>Ungroup</source>
      <translation>Desagrupar</translation>
    </message>
    <message>
      <source>Union</source>
      <translation>Unión</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Unidad</translation>
    </message>
    <message>
      <source>Units of a .map in a metre (default: 32)</source>
      <translation>Unidades de un .map por metro (por defecto: 32)</translation>
    </message>
    <message>
      <source>Units of the file in a metre (default: 1)</source>
      <translation>Unidades del archivo por metro (por defecto: 1)</translation>
    </message>
    <message>
      <source>Unknown type</source>
      <translation>Tipo desconocido</translation>
    </message>
    <message>
      <source>Unlock</source>
      <translation>Desbloquear</translation>
    </message>
    <message>
      <source>Unlock all</source>
      <translation>Desbloquear todo</translation>
    </message>
    <message>
      <source>Unpac&amp;k Instance</source>
      <translation>&amp;Desempaquetar instancia</translation>
    </message>
    <message>
      <source>Unpack</source>
      <translation>Desempaquetar</translation>
    </message>
    <message>
      <source>Untitled</source>
      <translation>Sin título</translation>
    </message>
    <message>
      <source>Up</source>
      <translation>Subir</translation>
    </message>
    <message>
      <source>Up a&amp;xis</source>
      <translation>&amp;Eje vertical</translation>
    </message>
    <message>
      <source>Up axis</source>
      <translation>Eje vertical</translation>
    </message>
    <message>
      <source>Use Preset</source>
      <translation>Usar preajuste</translation>
    </message>
    <message>
      <source>Use at most N threads (default: all cores)</source>
      <translation>Usar como mucho N hilos (por defecto: todos los núcleos)</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Valor</translation>
    </message>
    <message>
      <source>View</source>
      <translation>Vista</translation>
    </message>
    <message>
      <source>Views</source>
      <translation>Vistas</translation>
    </message>
    <message>
      <source>Volume</source>
      <translation>Volumen</translation>
    </message>
    <message>
      <source>Voxel</source>
      <translation>Vóxel</translation>
    </message>
    <message>
      <source>W A S D: fly · Q E: down, up · Shift: faster · Wheel: speed, %L1 m/s</source>
      <translation>W A S D: volar · Q E: bajar, subir · Mayús: más rápido · Rueda: velocidad, %L1 m/s</translation>
    </message>
    <message>
      <source>WAD files (*.wad *.WAD)</source>
      <translation>Archivos WAD (*.wad *.WAD)</translation>
    </message>
    <message>
      <source>Wall</source>
      <translation>Muro</translation>
    </message>
    <message>
      <source>Wavefront OBJ</source>
      <translation>Wavefront OBJ</translation>
    </message>
    <message>
      <source>Wedge</source>
      <translation>Cuña</translation>
    </message>
    <message>
      <source>Welcome to Mortise</source>
      <translation>Le damos la bienvenida a Mortise</translation>
    </message>
    <message>
      <source>Well</source>
      <translation>Ojo</translation>
    </message>
    <message>
      <source>What is hidden stays in the result</source>
      <translation>Lo oculto sigue en el resultado</translation>
    </message>
    <message>
      <source>What is moved, turned or mirrored takes all its textures along</source>
      <translation>Lo que se mueve, gira o refleja lleva consigo sus texturas</translation>
    </message>
    <message>
      <source>What is there</source>
      <translation>Lo que hay allí</translation>
    </message>
    <message>
      <source>What touches it</source>
      <translation>Lo que la toca</translation>
    </message>
    <message>
      <source>Wheel</source>
      <translation>Rueda</translation>
    </message>
    <message>
      <source>Which materials are listed</source>
      <translation>Qué materiales se listan</translation>
    </message>
    <message>
      <source>White</source>
      <translation>Blanco</translation>
    </message>
    <message>
      <source>White edges are the brush's own, amber ones are cuts, and dotted ones only divide it into triangles. Removed pieces are faint, and a red ring marks a sliver.</source>
      <translation>Las aristas blancas son de la brocha, las ámbar son cortes y las punteadas solo la dividen en triángulos. Las piezas quitadas son tenues y un anillo rojo marca una astilla.</translation>
    </message>
    <message>
      <source>Width</source>
      <translation>Ancho</translation>
    </message>
    <message>
      <source>Wireframe</source>
      <translation>Alámbrico</translation>
    </message>
    <message>
      <source>With colliders, lightmap UVs, a scale, or only a part</source>
      <translation>Con colisionadores, UV de mapa de luz, una escala o solo una parte</translation>
    </message>
    <message>
      <source>Without --output, nothing is written. A script's lines look like these:</source>
      <translation>Sin --output no se escribe nada. Las líneas de un guion son así:</translation>
    </message>
    <message>
      <source>Working…</source>
      <translation>Calculando…</translation>
    </message>
    <message>
      <source>Wrap texture</source>
      <translation>Envolver textura</translation>
    </message>
    <message>
      <source>Write light entities as glTF lights (the default)</source>
      <translation>Escribir las entidades de luz como luces glTF (por defecto)</translation>
    </message>
    <message>
      <source>Write only a square of the planet's ground under the viewer, upright at the origin</source>
      <translation>Escribir solo un cuadrado del suelo del planeta bajo el observador, derecho en el origen</translation>
    </message>
    <message>
      <source>Write the world solid alone, with every face: a closed mesh</source>
      <translation>Escribir solo el sólido del mundo, con todas sus caras: una malla cerrada</translation>
    </message>
    <message>
      <source>Write them as plain entities</source>
      <translation>Escribirlas como entidades simples</translation>
    </message>
    <message>
      <source>Writes the result as glTF, OBJ or STL</source>
      <translation>Escribe el resultado como glTF, OBJ o STL</translation>
    </message>
    <message>
      <source>X-ray</source>
      <translation>Rayos X</translation>
    </message>
    <message>
      <source>Y</source>
      <translation>Y</translation>
    </message>
    <message>
      <source>Y, as glTF wants</source>
      <translation>Y, como pide glTF</translation>
    </message>
    <message>
      <source>Your work was kept as of %1.</source>
      <translation>Su trabajo se conservó a fecha de %1.</translation>
    </message>
    <message>
      <source>Z</source>
      <translation>Z</translation>
    </message>
    <message>
      <source>Zoom; drag it to pan</source>
      <translation>Ampliar; arrástrela para desplazar</translation>
    </message>
    <message>
      <source>\u must be followed by four hexadecimal digits</source>
      <translation>\u debe ir seguido de cuatro dígitos hexadecimales</translation>
    </message>
    <message>
      <source>a backslash in text must be doubled; in a path, / will do</source>
      <translation>una barra invertida debe duplicarse; en una ruta sirve /</translation>
    </message>
    <message>
      <source>a bracket is never closed</source>
      <translation>un paréntesis no se cierra</translation>
    </message>
    <message>
      <source>a colon</source>
      <translation>dos puntos</translation>
    </message>
    <message>
      <source>a comma or %1</source>
      <translation>una coma o %1</translation>
    </message>
    <message>
      <source>a corner such as 7 or 7/2/5</source>
      <translation>una esquina como 7 o 7/2/5</translation>
    </message>
    <message>
      <source>a face names vertex %1, but %2 come before it</source>
      <translation>una cara cita el vértice %1, pero la preceden %2</translation>
    </message>
    <message>
      <source>a face needs three vertices or more</source>
      <translation>una cara necesita al menos tres vértices</translation>
    </message>
    <message>
      <source>a face of fewer than three vertices is left out</source>
      <translation>se omite una cara con menos de tres vértices</translation>
    </message>
    <message>
      <source>a face or "}"</source>
      <translation>una cara o "}"</translation>
    </message>
    <message>
      <source>a face, brushDef or patchDef</source>
      <translation>una cara, brushDef o patchDef</translation>
    </message>
    <message>
      <source>a field's name in double quotes</source>
      <translation>un nombre de campo entre comillas dobles</translation>
    </message>
    <message>
      <source>a file that is watched cannot be the output too</source>
      <translation>un archivo vigilado no puede ser también la salida</translation>
    </message>
    <message>
      <source>a finite number</source>
      <translation>un número finito</translation>
    </message>
    <message>
      <source>a group lies within itself, and is put in the top list</source>
      <translation>un grupo está dentro de sí mismo y se coloca en la lista principal</translation>
    </message>
    <message>
      <source>a heightmap may have "file" or "expression", but not both</source>
      <translation>un mapa de alturas puede tener "file" o "expression", pero no ambos</translation>
    </message>
    <message>
      <source>a key in quotes, a brush or "}"</source>
      <translation>una clave entre comillas, una brocha o "}"</translation>
    </message>
    <message>
      <source>a list in [ ]</source>
      <translation>una lista entre [ ]</translation>
    </message>
    <message>
      <source>a list of %1 numbers</source>
      <translation>una lista de %1 números</translation>
    </message>
    <message>
      <source>a name</source>
      <translation>un nombre</translation>
    </message>
    <message>
      <source>a node has no "type"</source>
      <translation>un nodo no tiene "type"</translation>
    </message>
    <message>
      <source>a number</source>
      <translation>un número</translation>
    </message>
    <message>
      <source>a number is out of range</source>
      <translation>un número está fuera de rango</translation>
    </message>
    <message>
      <source>a number, a name or "(" is needed, but %1</source>
      <translation>se necesita un número, un nombre o "(", pero %1</translation>
    </message>
    <message>
      <source>a patch is left out: %1</source>
      <translation>se omite un parche: %1</translation>
    </message>
    <message>
      <source>a piece of this planet's ground can be at most %1 m wide</source>
      <translation>un trozo del suelo de este planeta puede medir como mucho %1 m de ancho</translation>
    </message>
    <message>
      <source>a point of an outline is two numbers, or three with an arc</source>
      <translation>un punto de un contorno son dos números, o tres con un arco</translation>
    </message>
    <message>
      <source>a prefab needs a name</source>
      <translation>un prefabricado necesita un nombre</translation>
    </message>
    <message>
      <source>a quote is never closed</source>
      <translation>unas comillas no se cierran</translation>
    </message>
    <message>
      <source>a repeat must cover some length</source>
      <translation>una repetición debe cubrir alguna longitud</translation>
    </message>
    <message>
      <source>a rule needs "from" and "to", each a material or "air"</source>
      <translation>una regla necesita "from" y "to", cada uno un material o "air"</translation>
    </message>
    <message>
      <source>a sharpness in "creases" must be 0 or more</source>
      <translation>una dureza en "creases" debe ser 0 o más</translation>
    </message>
    <message>
      <source>a texture's name</source>
      <translation>un nombre de textura</translation>
    </message>
    <message>
      <source>a type such as float</source>
      <translation>un tipo como float</translation>
    </message>
    <message>
      <source>a whole number from 0</source>
      <translation>un entero a partir de 0</translation>
    </message>
    <message>
      <source>add</source>
      <translation>añadir</translation>
    </message>
    <message>
      <source>an instance places the prefab %1, which is not in the scene</source>
      <translation>una instancia coloca el prefabricado %1, que no está en la escena</translation>
    </message>
    <message>
      <source>an intersecting brush cannot be split in two, since nothing lies in both halves</source>
      <translation>una brocha de intersección no se puede partir, porque nada está en ambas mitades</translation>
    </message>
    <message>
      <source>an object in { }</source>
      <translation>un objeto entre { }</translation>
    </message>
    <message>
      <source>an operation has no "type"</source>
      <translation>una operación no tiene "type"</translation>
    </message>
    <message>
      <source>bends too tightly for the profile</source>
      <translation>gira demasiado cerrado para el perfil</translation>
    </message>
    <message>
      <source>both sides</source>
      <translation>ambos lados</translation>
    </message>
    <message>
      <source>cannot write in this folder</source>
      <translation>no se puede escribir en esta carpeta</translation>
    </message>
    <message>
      <source>choose a format that holds meshes, such as .glb</source>
      <translation>elija un formato de mallas, como .glb</translation>
    </message>
    <message>
      <source>choose a material to paint with</source>
      <translation>elija un material con el que pintar</translation>
    </message>
    <message>
      <source>choose a material to paint with in the Materials panel, or Alt+click a face</source>
      <translation>elija un material en el panel Materiales, o haga Alt+clic en una cara</translation>
    </message>
    <message>
      <source>column %1</source>
      <translation>columna %1</translation>
    </message>
    <message>
      <source>creases left out, as they are no edges of the cage: %1</source>
      <translation>pliegues omitidos por no ser aristas de la jaula: %1</translation>
    </message>
    <message>
      <source>crosses or touches itself</source>
      <translation>se cruza o se toca a sí mismo</translation>
    </message>
    <message>
      <source>crosses the axis</source>
      <translation>cruza el eje</translation>
    </message>
    <message>
      <source>cut away</source>
      <translation>se elimina</translation>
    </message>
    <message>
      <source>difference is A less B</source>
      <translation>difference es A menos B</translation>
    </message>
    <message>
      <source>drop a material on a face that is not locked</source>
      <translation>suelte un material sobre una cara no bloqueada</translation>
    </message>
    <message>
      <source>expected %1, but found %2</source>
      <translation>se esperaba %1, pero hay %2</translation>
    </message>
    <message>
      <source>expected %1, but the file ends</source>
      <translation>se esperaba %1, pero el archivo termina</translation>
    </message>
    <message>
      <source>expected %1, but the text ends; it may have been cut short</source>
      <translation>se esperaba %1, pero el texto termina; puede estar truncado</translation>
    </message>
    <message>
      <source>expected %1, found %2</source>
      <translation>se esperaba %1 y hay %2</translation>
    </message>
    <message>
      <source>face %1 names vertex %2, both counted from 0, but there are %3 vertices</source>
      <translation>la cara %1 cita el vértice %2, contados desde 0, pero hay %3 vértices</translation>
    </message>
    <message>
      <source>face %1, counted from 0, has %2 for a count or a vertex</source>
      <translation>la cara %1, contada desde 0, tiene %2 como recuento o vértice</translation>
    </message>
    <message>
      <source>faces moved by under 0.1 mm to close hairline gaps: %1</source>
      <translation>caras movidas menos de 0,1 mm para cerrar fisuras: %1</translation>
    </message>
    <message>
      <source>faces turned: %1</source>
      <translation>caras volteadas: %1</translation>
    </message>
    <message>
      <source>first select a face of the cage with the vertex tool</source>
      <translation>seleccione antes una cara de la jaula con la herramienta Vértices</translation>
    </message>
    <message>
      <source>gives more faces than the limit of 100,000 a shape</source>
      <translation>da más caras que el límite de 100 000 por forma</translation>
    </message>
    <message>
      <source>gives more faces than the limit of 4,096 a brush</source>
      <translation>da más caras que el límite de 4096 por brocha</translation>
    </message>
    <message>
      <source>glTF</source>
      <translation>glTF</translation>
    </message>
    <message>
      <source>glTF and FBX</source>
      <translation>glTF y FBX</translation>
    </message>
    <message>
      <source>grouping would change the result: a node between these in the list cuts or fills them, so select it too</source>
      <translation>agrupar cambiaría el resultado: un nodo situado entre ellos en la lista los corta o los rellena, selecciónelo también</translation>
    </message>
    <message>
      <source>has an arc of more than 359 degrees</source>
      <translation>tiene un arco de más de 359 grados</translation>
    </message>
    <message>
      <source>has more points than the limit of 2,048</source>
      <translation>tiene más puntos que el límite de 2048</translation>
    </message>
    <message>
      <source>has the wrong type</source>
      <translation>tiene un tipo incorrecto</translation>
    </message>
    <message>
      <source>holes filled: %1</source>
      <translation>agujeros rellenados: %1</translation>
    </message>
    <message>
      <source>intersect</source>
      <translation>intersecar</translation>
    </message>
    <message>
      <source>is no parameter of this shape</source>
      <translation>no es un parámetro de esta forma</translation>
    </message>
    <message>
      <source>it cannot be a solid, so it has no inside to fill</source>
      <translation>no puede ser un sólido, así que no tiene interior que rellenar</translation>
    </message>
    <message>
      <source>it cannot be put inside itself</source>
      <translation>no se puede colocar dentro de sí mismo</translation>
    </message>
    <message>
      <source>it cannot be read: %1</source>
      <translation>no se puede leer: %1</translation>
    </message>
    <message>
      <source>it cannot be written: %1</source>
      <translation>no se puede escribir: %1</translation>
    </message>
    <message>
      <source>it cannot be written: %1 is not a plain file</source>
      <translation>no se puede escribir: %1 no es un archivo normal</translation>
    </message>
    <message>
      <source>it encloses no volume</source>
      <translation>no encierra ningún volumen</translation>
    </message>
    <message>
      <source>it has no faces</source>
      <translation>no tiene caras</translation>
    </message>
    <message>
      <source>it is an open sheet, with no inside</source>
      <translation>es una lámina abierta, sin interior</translation>
    </message>
    <message>
      <source>it is damaged, or of another format: %1</source>
      <translation>está dañado o es de otro formato: %1</translation>
    </message>
    <message>
      <source>it is made for the interface %1, and this version of Mortise has %2</source>
      <translation>está hecho para la interfaz %1, y esta versión de Mortise tiene %2</translation>
    </message>
    <message>
      <source>it is no image that can be read: %1</source>
      <translation>no es una imagen legible: %1</translation>
    </message>
    <message>
      <source>it is not a plain file</source>
      <translation>no es un archivo normal</translation>
    </message>
    <message>
      <source>it is not a plugin</source>
      <translation>no es un complemento</translation>
    </message>
    <message>
      <source>it is too large for memory: at %1 × %2 × %3 voxels, its surface passes the limit of %4 triangles or %5 chunks. Make "voxel" larger or "size" smaller</source>
      <translation>no cabe en memoria: con %1 × %2 × %3 vóxeles, su superficie supera el límite de %4 triángulos o %5 fragmentos. Aumente "voxel" o reduzca "size"</translation>
    </message>
    <message>
      <source>it is too large for memory: it passes the limit of %1 voxels a side. Make "voxel" larger or "size" smaller</source>
      <translation>no cabe en memoria: el límite es de %1 vóxeles por lado. Aumente "voxel" o reduzca "size"</translation>
    </message>
    <message>
      <source>it may have "file", or "vertices" and "faces", but not both</source>
      <translation>puede tener "file", o "vertices" y "faces", pero no ambos</translation>
    </message>
    <message>
      <source>it needs "file", or "vertices" and "faces"</source>
      <translation>necesita "file", o "vertices" y "faces"</translation>
    </message>
    <message>
      <source>it needs a name, and either pieces or copies</source>
      <translation>necesita un nombre, y piezas o copias</translation>
    </message>
    <message>
      <source>it needs an extension, and a way to read or write</source>
      <translation>necesita una extensión y un modo de leer o escribir</translation>
    </message>
    <message>
      <source>it passes the limit of %1 GB a file</source>
      <translation>supera el límite de %1 GB por archivo</translation>
    </message>
    <message>
      <source>it passes the limit of %1 entries a WAD</source>
      <translation>supera el límite de %1 entradas por WAD</translation>
    </message>
    <message>
      <source>it passes the limit of %1 materials a volume</source>
      <translation>supera el límite de %1 materiales por volumen</translation>
    </message>
    <message>
      <source>it passes the limit of %1 points a hull</source>
      <translation>supera el límite de %1 puntos por envolvente</translation>
    </message>
    <message>
      <source>it passes the limit of %1 texels an image</source>
      <translation>supera el límite de %1 téxeles por imagen</translation>
    </message>
    <message>
      <source>it passes the limit of %1 triangles a mesh</source>
      <translation>supera el límite de %1 triángulos por malla</translation>
    </message>
    <message>
      <source>its cage has no proper face, or over 65,535 edges at a face or a vertex</source>
      <translation>su jaula no tiene ninguna cara válida, o tiene más de 65 535 aristas en una cara o un vértice</translation>
    </message>
    <message>
      <source>its companion %1 cannot be written: %2</source>
      <translation>no se puede escribir su archivo asociado %1: %2</translation>
    </message>
    <message>
      <source>its folder does not exist</source>
      <translation>su carpeta no existe</translation>
    </message>
    <message>
      <source>its header claims more than the file holds: it ends too soon, after %1 bytes</source>
      <translation>la cabecera declara más de lo que contiene el archivo: termina antes de tiempo, tras %1 bytes</translation>
    </message>
    <message>
      <source>its name is taken</source>
      <translation>su nombre ya está en uso</translation>
    </message>
    <message>
      <source>leaves no hole</source>
      <translation>no deja ningún hueco</translation>
    </message>
    <message>
      <source>level %1</source>
      <translation>nivel %1</translation>
    </message>
    <message>
      <source>line %1</source>
      <translation>línea %1</translation>
    </message>
    <message>
      <source>line %1, column %2</source>
      <translation>línea %1, columna %2</translation>
    </message>
    <message>
      <source>made a copy with no size</source>
      <translation>generó una copia sin tamaño</translation>
    </message>
    <message>
      <source>made a face with no plane</source>
      <translation>generó una cara sin plano</translation>
    </message>
    <message>
      <source>material %1: "color" holds a number that is not finite</source>
      <translation>material %1: "color" contiene un número no finito</translation>
    </message>
    <message>
      <source>material %1: "textureScale" must be above 0</source>
      <translation>material %1: "textureScale" debe ser mayor que 0</translation>
    </message>
    <message>
      <source>material %1: %2 must be from 0 to 1</source>
      <translation>material %1: %2 debe estar entre 0 y 1</translation>
    </message>
    <message>
      <source>meshes, curved surfaces and what meshes cut have no convex pieces, and get a collider of triangles</source>
      <translation>las mallas, las superficies curvas y lo que cortan las mallas no tienen piezas convexas y reciben un colisionador de triángulos</translation>
    </message>
    <message>
      <source>must be 0, or at least 0.001</source>
      <translation>debe ser 0, o al menos 0.001</translation>
    </message>
    <message>
      <source>must be a multiple of 4 for so flat a tube</source>
      <translation>debe ser múltiplo de 4 en un tubo tan plano</translation>
    </message>
    <message>
      <source>must give each step between 0.01 and 180 degrees</source>
      <translation>debe dar a cada peldaño entre 0.01 y 180 grados</translation>
    </message>
    <message>
      <source>near vertices welded: %1</source>
      <translation>vértices cercanos soldados: %1</translation>
    </message>
    <message>
      <source>needs three corners that are not in line</source>
      <translation>necesita tres esquinas no alineadas</translation>
    </message>
    <message>
      <source>needs two points, or three if it is closed</source>
      <translation>necesita dos puntos, o tres si está cerrado</translation>
    </message>
    <message>
      <source>neither the top list nor a prefab can be given a parent</source>
      <translation>ni la lista principal ni un prefabricado pueden tener padre</translation>
    </message>
    <message>
      <source>no brush is selected</source>
      <translation>no hay ninguna brocha seleccionada</translation>
    </message>
    <message>
      <source>no brush or mesh is selected</source>
      <translation>no hay ninguna brocha ni malla seleccionada</translation>
    </message>
    <message>
      <source>no generated shape or array is selected</source>
      <translation>no hay ninguna forma generada ni matriz seleccionada</translation>
    </message>
    <message>
      <source>no group is selected</source>
      <translation>no hay ningún grupo seleccionado</translation>
    </message>
    <message>
      <source>no instance of a prefab is selected</source>
      <translation>no hay ninguna instancia de prefabricado seleccionada</translation>
    </message>
    <message>
      <source>no model is selected</source>
      <translation>no hay ningún modelo seleccionado</translation>
    </message>
    <message>
      <source>no node has the id %1</source>
      <translation>ningún nodo tiene el id %1</translation>
    </message>
    <message>
      <source>no node outside a prefab has the id or the name %1</source>
      <translation>ningún nodo fuera de un prefabricado tiene el id o el nombre %1</translation>
    </message>
    <message>
      <source>no prefab is being edited</source>
      <translation>no se está editando ningún prefabricado</translation>
    </message>
    <message>
      <source>no selected edge can be sharper</source>
      <translation>ninguna arista seleccionada puede ser más afilada</translation>
    </message>
    <message>
      <source>no selected edge is a crease</source>
      <translation>ninguna arista seleccionada es un pliegue</translation>
    </message>
    <message>
      <source>no solid brush is selected</source>
      <translation>no hay ninguna brocha sólida seleccionada</translation>
    </message>
    <message>
      <source>no subdivision surface is selected</source>
      <translation>no hay ninguna superficie de subdivisión seleccionada</translation>
    </message>
    <message>
      <source>no texture was found for %1 of %2 materials: %3</source>
      <translation>no se encontró textura para %1 de %2 materiales: %3</translation>
    </message>
    <message>
      <source>no texture was found for material %1</source>
      <translation>no se encontró textura para el material %1</translation>
    </message>
    <message>
      <source>node</source>
      <translation>nodo</translation>
    </message>
    <message>
      <source>node %1 has more than one parent</source>
      <translation>el nodo %1 tiene más de un padre</translation>
    </message>
    <message>
      <source>nodes of the unknown type %1 are kept, but are no part of the result</source>
      <translation>los nodos del tipo desconocido %1 se conservan, pero no forman parte del resultado</translation>
    </message>
    <message>
      <source>nothing is selected</source>
      <translation>no hay nada seleccionado</translation>
    </message>
    <message>
      <source>nothing more</source>
      <translation>nada más</translation>
    </message>
    <message>
      <source>one of + - * / ^ is needed, but %1</source>
      <translation>se necesita uno de + - * / ^, pero %1</translation>
    </message>
    <message>
      <source>only brushes with the same operation can be merged</source>
      <translation>solo se pueden fusionar brochas con la misma operación</translation>
    </message>
    <message>
      <source>only groups and models hold children</source>
      <translation>solo los grupos y los modelos tienen hijos</translation>
    </message>
    <message>
      <source>operation %1 (%2)</source>
      <translation>operación %1 (%2)</translation>
    </message>
    <message>
      <source>passes the limit on coordinates</source>
      <translation>supera el límite de coordenadas</translation>
    </message>
    <message>
      <source>puts every copy in one place</source>
      <translation>pone todas las copias en el mismo lugar</translation>
    </message>
    <message>
      <source>reading was cancelled</source>
      <translation>se canceló la lectura</translation>
    </message>
    <message>
      <source>select a brush first</source>
      <translation>seleccione antes una brocha</translation>
    </message>
    <message>
      <source>select a brush or a face first</source>
      <translation>seleccione antes una brocha o una cara</translation>
    </message>
    <message>
      <source>select a face or a brush that shows in the result</source>
      <translation>seleccione una cara o una brocha visible en el resultado</translation>
    </message>
    <message>
      <source>select at least two brushes</source>
      <translation>seleccione al menos dos brochas</translation>
    </message>
    <message>
      <source>select both ends of an edge</source>
      <translation>seleccione ambos extremos de una arista</translation>
    </message>
    <message>
      <source>select what is to stay in view first</source>
      <translation>seleccione antes lo que debe quedar a la vista</translation>
    </message>
    <message>
      <source>standard output cannot be written to</source>
      <translation>no se puede escribir en la salida estándar</translation>
    </message>
    <message>
      <source>start on the ground or on a surface</source>
      <translation>empiece en el suelo o en una superficie</translation>
    </message>
    <message>
      <source>subtract</source>
      <translation>restar</translation>
    </message>
    <message>
      <source>text in double quotes</source>
      <translation>texto entre comillas dobles</translation>
    </message>
    <message>
      <source>text in quotes</source>
      <translation>texto entre comillas</translation>
    </message>
    <message>
      <source>text lacks its closing quote</source>
      <translation>al texto le faltan las comillas de cierre</translation>
    </message>
    <message>
      <source>text lacks its closing quote; the file may have been cut short</source>
      <translation>al texto le faltan las comillas de cierre; el archivo puede estar truncado</translation>
    </message>
    <message>
      <source>that would leave no size</source>
      <translation>eso no dejaría tamaño alguno</translation>
    </message>
    <message>
      <source>that would pass the limit of %1 m from the origin</source>
      <translation>eso superaría el límite de %1 m desde el origen</translation>
    </message>
    <message>
      <source>the automata pass the limit of %1 generations in all; a "smooth" among "children" counts as 4</source>
      <translation>los autómatas superan el límite de %1 generaciones en total; un "smooth" entre "children" cuenta como 4</translation>
    </message>
    <message>
      <source>the back</source>
      <translation>la parte trasera</translation>
    </message>
    <message>
      <source>the cell size must be 1 m or more</source>
      <translation>el tamaño de celda debe ser de 1 m o más</translation>
    </message>
    <message>
      <source>the expression ends</source>
      <translation>la expresión termina</translation>
    </message>
    <message>
      <source>the expression is too long or too deeply nested</source>
      <translation>la expresión es demasiado larga o está demasiado anidada</translation>
    </message>
    <message>
      <source>the file ends before its directory does</source>
      <translation>el archivo termina antes que su directorio</translation>
    </message>
    <message>
      <source>the file ends inside quotes; it may have been cut short</source>
      <translation>el archivo termina entre comillas; puede estar truncado</translation>
    </message>
    <message>
      <source>the file ends too soon</source>
      <translation>el archivo termina antes de tiempo</translation>
    </message>
    <message>
      <source>the file ends too soon, after %1 bytes</source>
      <translation>el archivo termina antes de tiempo, tras %1 bytes</translation>
    </message>
    <message>
      <source>the file ends within a face</source>
      <translation>el archivo termina en mitad de una cara</translation>
    </message>
    <message>
      <source>the file has no faces</source>
      <translation>el archivo no tiene caras</translation>
    </message>
    <message>
      <source>the file has not been read</source>
      <translation>el archivo no se ha leído</translation>
    </message>
    <message>
      <source>the file holds no entity and no brush</source>
      <translation>el archivo no contiene entidades ni brochas</translation>
    </message>
    <message>
      <source>the file is empty</source>
      <translation>el archivo está vacío</translation>
    </message>
    <message>
      <source>the file needs a name</source>
      <translation>el archivo necesita un nombre</translation>
    </message>
    <message>
      <source>the front</source>
      <translation>el frente</translation>
    </message>
    <message>
      <source>the generators make more faces than the limit of %1</source>
      <translation>los generadores crean más caras que el límite de %1</translation>
    </message>
    <message>
      <source>the glTF data could not be put together</source>
      <translation>no se pudieron componer los datos glTF</translation>
    </message>
    <message>
      <source>the ground there is too high or too deep for a level</source>
      <translation>allí el suelo es demasiado alto o profundo para un nivel</translation>
    </message>
    <message>
      <source>the id %1 is taken</source>
      <translation>el id %1 ya está en uso</translation>
    </message>
    <message>
      <source>the id %1 is used twice</source>
      <translation>el id %1 se usa dos veces</translation>
    </message>
    <message>
      <source>the image of the material %1 is inside the file, and is not used</source>
      <translation>la imagen del material %1 está dentro del archivo y no se usa</translation>
    </message>
    <message>
      <source>the index %1 is past the end of the list, which is %2</source>
      <translation>el índice %1 está más allá del final de la lista, que es %2</translation>
    </message>
    <message>
      <source>the level passes glTF's limit of 4 GB</source>
      <translation>el nivel supera el límite de 4 GB de glTF</translation>
    </message>
    <message>
      <source>the lightmap size must be from %1 to %2</source>
      <translation>el tamaño del mapa de luz debe estar entre %1 y %2</translation>
    </message>
    <message>
      <source>the material library %1 is missing</source>
      <translation>falta la biblioteca de materiales %1</translation>
    </message>
    <message>
      <source>the merged brush would have too many faces</source>
      <translation>la brocha fusionada tendría demasiadas caras</translation>
    </message>
    <message>
      <source>the name of its parameter %1 is taken</source>
      <translation>el nombre de su parámetro %1 ya está en uso</translation>
    </message>
    <message>
      <source>the nesting is deeper than the limit of %1</source>
      <translation>el anidamiento supera el límite de %1</translation>
    </message>
    <message>
      <source>the node is no longer in the scene</source>
      <translation>el nodo ya no está en la escena</translation>
    </message>
    <message>
      <source>the octaves must be a whole number from 1 to %1</source>
      <translation>las octavas deben ser un entero de 1 a %1</translation>
    </message>
    <message>
      <source>the operation of the unknown type %1 is kept, but does nothing</source>
      <translation>la operación del tipo desconocido %1 se conserva, pero no hace nada</translation>
    </message>
    <message>
      <source>the plane cuts no selected brush</source>
      <translation>el plano no corta ninguna brocha seleccionada</translation>
    </message>
    <message>
      <source>the plugin</source>
      <translation>el complemento</translation>
    </message>
    <message>
      <source>the prefab %1 contains itself: %2</source>
      <translation>el prefabricado %1 se contiene a sí mismo: %2</translation>
    </message>
    <message>
      <source>the prefab %1 is in use</source>
      <translation>el prefabricado %1 está en uso</translation>
    </message>
    <message>
      <source>the scale must be from 0.000001 to 1000000</source>
      <translation>la escala debe estar entre 0.000001 y 1000000</translation>
    </message>
    <message>
      <source>the scene has version %1, and needs a newer Mortise</source>
      <translation>la escena tiene la versión %1 y necesita un Mortise más reciente</translation>
    </message>
    <message>
      <source>the selection is locked</source>
      <translation>la selección está bloqueada</translation>
    </message>
    <message>
      <source>the texture %1 cannot be read, and is left out</source>
      <translation>la textura %1 no se puede leer y se omite</translation>
    </message>
    <message>
      <source>the texture %1 of material %2 is missing</source>
      <translation>falta la textura %1 del material %2</translation>
    </message>
    <message>
      <source>the texture folder %1 does not exist</source>
      <translation>la carpeta de texturas %1 no existe</translation>
    </message>
    <message>
      <source>the top list cannot be removed</source>
      <translation>la lista principal no se puede quitar</translation>
    </message>
    <message>
      <source>the top list has no values, and a prefab has only "passThrough"</source>
      <translation>la lista principal no tiene valores, y un prefabricado solo tiene "passThrough"</translation>
    </message>
    <message>
      <source>the vertices do not have the properties x, y and z</source>
      <translation>los vértices no tienen las propiedades x, y, z</translation>
    </message>
    <message>
      <source>the viewer is at the point that it looks at</source>
      <translation>el observador está en el punto al que mira</translation>
    </message>
    <message>
      <source>there are more brushes than the limit of %1, with instances expanded</source>
      <translation>con las instancias expandidas hay más brochas que el límite de %1</translation>
    </message>
    <message>
      <source>there are more faces than the limit of %1, with instances expanded</source>
      <translation>con las instancias expandidas hay más caras que el límite de %1</translation>
    </message>
    <message>
      <source>there are more nodes than the limit of %1, with instances expanded</source>
      <translation>con las instancias expandidas hay más nodos que el límite de %1</translation>
    </message>
    <message>
      <source>there are more planets than the limit of %1, with instances expanded</source>
      <translation>con las instancias expandidas hay más planetas que el límite de %1</translation>
    </message>
    <message>
      <source>there are more properties and options than the limit of %1, with those of bases</source>
      <translation>con las de las clases base hay más propiedades y opciones que el límite de %1</translation>
    </message>
    <message>
      <source>there are more volumes than the limit of %1, with instances expanded</source>
      <translation>con las instancias expandidas hay más volúmenes que el límite de %1</translation>
    </message>
    <message>
      <source>there are no nodes to add</source>
      <translation>no hay nodos que añadir</translation>
    </message>
    <message>
      <source>there is %1</source>
      <translation>hay %1</translation>
    </message>
    <message>
      <source>there is a prefab %1 already</source>
      <translation>ya existe un prefabricado %1</translation>
    </message>
    <message>
      <source>there is no base class %1</source>
      <translation>no existe la clase base %1</translation>
    </message>
    <message>
      <source>there is no material %1</source>
      <translation>no existe el material %1</translation>
    </message>
    <message>
      <source>there is no planet</source>
      <translation>no hay ningún planeta</translation>
    </message>
    <message>
      <source>there is no prefab %1</source>
      <translation>no existe el prefabricado %1</translation>
    </message>
    <message>
      <source>there is no such file to watch</source>
      <translation>el archivo que vigilar no existe</translation>
    </message>
    <message>
      <source>there is no version %1 of the scene file</source>
      <translation>no existe la versión %1 del archivo de escena</translation>
    </message>
    <message>
      <source>there is not enough memory</source>
      <translation>no hay memoria suficiente</translation>
    </message>
    <message>
      <source>there is nothing to redo</source>
      <translation>no hay nada que rehacer</translation>
    </message>
    <message>
      <source>there is nothing to repeat</source>
      <translation>no hay nada que repetir</translation>
    </message>
    <message>
      <source>there is nothing to undo</source>
      <translation>no hay nada que deshacer</translation>
    </message>
    <message>
      <source>this face follows the shape's parameters; use its handles, or convert it to brushes</source>
      <translation>esta cara sigue los parámetros de la forma; use sus tiradores o conviértala en brochas</translation>
    </message>
    <message>
      <source>this is no WAD2 or WAD3 file</source>
      <translation>no es un archivo WAD2 ni WAD3</translation>
    </message>
    <message>
      <source>this is not a Mortise scene: "mortise": %1 is missing</source>
      <translation>no es una escena de Mortise: falta "mortise": %1</translation>
    </message>
    <message>
      <source>this is not a PLY file: it does not start with "ply"</source>
      <translation>no es un archivo PLY: no empieza por "ply"</translation>
    </message>
    <message>
      <source>this kind of file cannot be read as a mesh; these can: %1</source>
      <translation>este tipo de archivo no se puede leer como malla; estos sí: %1</translation>
    </message>
    <message>
      <source>this kind of file cannot be read; these can: %1</source>
      <translation>este tipo de archivo no se puede leer; estos sí: %1</translation>
    </message>
    <message>
      <source>this kind of file cannot be written; these can: %1</source>
      <translation>este tipo de archivo no se puede escribir; estos sí: %1</translation>
    </message>
    <message>
      <source>true or false</source>
      <translation>true o false</translation>
    </message>
    <message>
      <source>turns back on itself</source>
      <translation>vuelve sobre sí mismo</translation>
    </message>
    <message>
      <source>ungrouping %1 would change the result, since its parts would act on other nodes</source>
      <translation>desagrupar %1 cambiaría el resultado, porque sus partes actuarían sobre otros nodos</translation>
    </message>
    <message>
      <source>vertex %1, counted from 0, is out of range: %2</source>
      <translation>el vértice %1, contado desde 0, está fuera de rango: %2</translation>
    </message>
    <message>
      <source>warning: %1</source>
      <translation>aviso: %1</translation>
    </message>
    <message>
      <source>wrote %1; waiting for changes</source>
      <translation>%1 escrito; esperando cambios</translation>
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
      <translation>«%1» no es un número.</translation>
    </message>
    <message>
      <source>“%1” is not a whole number.</source>
      <translation>«%1» no es un entero.</translation>
    </message>
    <message>
      <source>“%1” now has no key.</source>
      <translation>«%1» ya no tiene tecla.</translation>
    </message>
    <message>
      <source>“%1” was changed by another program or window.</source>
      <translation>Otro programa u otra ventana ha cambiado «%1».</translation>
    </message>
  </context>
</TS>
