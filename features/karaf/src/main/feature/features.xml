<?xml version="1.0" encoding="UTF-8"?>
<features xmlns="http://karaf.apache.org/xmlns/features/v1.6.0" name="cutsurf-${project.version}">

  <feature name="cutsurf" version="${project.version}" description="The solver, its certified method and the Java API">
    <feature>scr</feature>
    <bundle dependency="true">mvn:org.hipparchus/hipparchus-core/4.0.3</bundle>
    <bundle dependency="true">mvn:org.hipparchus/hipparchus-ode/4.0.3</bundle>
    <bundle>mvn:org.cutsurf/cutsurf-api/${project.version}</bundle>
    <bundle>mvn:org.cutsurf/cutsurf-sparse/${project.version}</bundle>
    <bundle>mvn:org.cutsurf/cutsurf-modeling/${project.version}</bundle>
    <bundle>mvn:org.cutsurf/cutsurf-network/${project.version}</bundle>
    <bundle>mvn:org.cutsurf/cutsurf-impl-llp/${project.version}</bundle>
    <bundle>mvn:org.cutsurf/cutsurf-newton/${project.version}</bundle>
    <bundle>mvn:org.cutsurf/cutsurf-orchestrator/${project.version}</bundle>
  </feature>

  <feature name="cutsurf-formats" version="${project.version}" description="Problem, cluster and result files">
    <feature version="${project.version}">cutsurf</feature>
    <bundle dependency="true">mvn:org.snakeyaml/snakeyaml-engine/3.2</bundle>
    <bundle dependency="true">mvn:de.siegmar/fastcsv/4.4.0</bundle>
    <bundle dependency="true">mvn:com.fasterxml.jackson.core/jackson-core/2.23.0</bundle>
    <bundle>mvn:org.cutsurf/cutsurf-formats/${project.version}</bundle>
  </feature>

  <feature name="cutsurf-commands" version="${project.version}" description="The shell commands of scope cutsurf">
    <feature version="${project.version}">cutsurf-formats</feature>
    <feature version="${project.version}">cutsurf-verifier</feature>
    <bundle dependency="true">mvn:info.picocli/picocli/4.7.7</bundle>
    <bundle>mvn:org.cutsurf/cutsurf-commands/${project.version}</bundle>
  </feature>

  <feature name="cutsurf-verifier" version="${project.version}" description="Rechecks certificates">
    <feature version="${project.version}">cutsurf</feature>
    <bundle>mvn:org.cutsurf/cutsurf-verifier/${project.version}</bundle>
  </feature>

  <feature name="cutsurf-report" version="${project.version}" description="The HTML report">
    <feature version="${project.version}">cutsurf</feature>
    <bundle>mvn:org.cutsurf/cutsurf-report/${project.version}</bundle>
  </feature>

  <feature name="cutsurf-ojalgo" version="${project.version}" description="Robust constraints in ojAlgo models">
    <feature version="${project.version}">cutsurf</feature>
    <bundle dependency="true">mvn:org.cutsurf/cutsurf-ojalgo/${project.version}</bundle>
    <bundle>mvn:org.cutsurf/cutsurf-ojalgo-plugin/${project.version}</bundle>
  </feature>

  <feature name="cutsurf-paper" version="${project.version}" description="The strategies of Fu and Wu's method">
    <feature version="${project.version}">cutsurf</feature>
    <bundle dependency="true">mvn:org.cutsurf/cutsurf-ojalgo/${project.version}</bundle>
    <bundle>mvn:org.cutsurf/cutsurf-impl-dpg/${project.version}</bundle>
  </feature>

  <feature name="cutsurf-cutting-plane" version="${project.version}" description="Cutting-plane consensus">
    <feature version="${project.version}">cutsurf</feature>
    <bundle dependency="true">mvn:org.cutsurf/cutsurf-ojalgo/${project.version}</bundle>
    <bundle>mvn:org.cutsurf/cutsurf-cutting-plane/${project.version}</bundle>
  </feature>

  <feature name="cutsurf-cluster" version="${project.version}" description="The transport between processes">
    <feature version="${project.version}">cutsurf</feature>
    <bundle>mvn:org.cutsurf/cutsurf-jgroups/${project.version}</bundle>
  </feature>
</features>
