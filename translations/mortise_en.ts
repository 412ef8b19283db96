<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en">
  <context>
    <name>Mortise</name>
    <message numerus="yes">
      <source>%Ln brushes</source>
      <translation>
        <numerusform>%Ln brush</numerusform>
        <numerusform>%Ln brushes</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%Ln findings</source>
      <translation>
        <numerusform>%Ln finding</numerusform>
        <numerusform>%Ln findings</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%Ln nodes</source>
      <translation>
        <numerusform>%Ln node</numerusform>
        <numerusform>%Ln nodes</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%Ln problems</source>
      <translation>
        <numerusform>%Ln problem</numerusform>
        <numerusform>%Ln problems</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%Ln splits</source>
      <translation>
        <numerusform>%Ln split</numerusform>
        <numerusform>%Ln splits</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>%Ln triangles</source>
      <translation>
        <numerusform>%Ln triangle</numerusform>
        <numerusform>%Ln triangles</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>Before merging: %Ln rows</source>
      <translation>
        <numerusform>Before merging: %Ln row</numerusform>
        <numerusform>Before merging: %Ln rows</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>Least table: %Ln rows</source>
      <translation>
        <numerusform>Least table: %Ln row</numerusform>
        <numerusform>Least table: %Ln rows</numerusform>
      </translation>
    </message>
  </context>
</TS>
