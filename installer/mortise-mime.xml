<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-mortise">
    <comment>Mortise level</comment>
    <sub-class-of type="application/json"/>
    <icon name="mortise"/>
    <glob pattern="*.mortise"/>
  </mime-type>
</mime-info>
