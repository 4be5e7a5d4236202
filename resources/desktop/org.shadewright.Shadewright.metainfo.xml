<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.shadewright.Shadewright</id>
  <name>Shadewright</name>
  <summary>Write, inspect and teach GLSL shaders</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <description>
    <p>
      Shadewright is an editor beside an OpenGL 4.5 viewport. The picture follows what you type, errors appear on their
      lines, and every uniform gets a control.
    </p>
    <p>
      It shows any value for every pixel, runs the whole pipeline from a text file, and comes with lessons, exercises and
      the tools to grade them.
    </p>
  </description>
  <launchable type="desktop-id">shadewright.desktop</launchable>
  <provides>
    <binary>shadewright</binary>
    <mediatype>text/x-glsl</mediatype>
    <mediatype>application/x-shadewright-project</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
