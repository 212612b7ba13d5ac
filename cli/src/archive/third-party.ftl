The jars in lib whose names do not begin with splitflow are other people's work.
They are shipped unchanged, under the terms below, as their Maven metadata gives
them. Their licence texts and notices are in the folder "licences". Each is
a separate file that you may replace with a version of your own. Its source is
at its home page, and in its Maven artifact with the classifier "sources".
<#list dependencyMap as entry>
<#assign jar = entry.getKey()/>

${jar.artifactId}-${jar.version}.jar
  Name:     ${jar.name}
  Artifact: ${jar.groupId}:${jar.artifactId}:${jar.version}
<#if jar.url??>
  Home:     ${jar.url}
</#if>
<#if (jar.organization.name)??>
  By:       ${jar.organization.name}
</#if>
<#list jar.licenses as licence>
  Terms:    ${licence.name}<#if licence.url??>, ${licence.url}</#if>
</#list>
</#list>
