<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.mortise.Mortise</id>
  <name>Mortise</name>
  <summary>Build game levels by adding and carving shapes</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      Mortise is a level editor with real-time constructive solid geometry. The level is rebuilt as you drag, and is
      always a closed mesh that a game engine can take. It also sculpts voxel terrain and previews whole planets.
    </p>
  </description>
  <launchable type="desktop-id">mortise.desktop</launchable>
  <provides>
    <binary>mortise</binary>
    <binary>mortise-cli</binary>
    <mediatype>application/x-mortise</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
