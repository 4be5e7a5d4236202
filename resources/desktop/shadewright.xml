<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="text/x-glsl">
    <comment>GLSL shader</comment>
    <sub-class-of type="text/plain"/>
    <generic-icon name="text-x-script"/>
    <glob pattern="*.glsl"/>
    <glob pattern="*.vert"/>
    <glob pattern="*.tesc"/>
    <glob pattern="*.tese"/>
    <glob pattern="*.geom"/>
    <glob pattern="*.frag"/>
    <glob pattern="*.comp"/>
  </mime-type>
  <mime-type type="application/x-shadewright-project">
    <comment>Shadewright project</comment>
    <sub-class-of type="text/plain"/>
    <icon name="shadewright"/>
    <glob pattern="shadewright.toml" weight="80"/>
  </mime-type>
</mime-info>
