<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-automata-document">
    <comment>Automata Explorer document</comment>
    <sub-class-of type="application/json"/>
    <icon name="automata-explorer"/>
    <glob pattern="*.automata"/>
  </mime-type>
</mime-info>
