<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.duobar.ui.memberFile" name="%memberFile" file-extensions="duobar"
        base-type="org.eclipse.core.runtime.text" default-charset="UTF-8"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.duobar.ui.editor" name="%editor" icon="icons/member.svg" extensions="duobar" default="true"
        class="org.duobar.ui.editor.MemberEditor" contributorClass="org.duobar.ui.editor.EditorActions">
      <contentTypeBinding contentTypeId="org.duobar.ui.memberFile"/>
    </editor>
    <editor id="org.duobar.ui.page" name="%page" icon="icons/analyse.svg" class="org.duobar.ui.pages.PageEditor"/>
  </extension>

  <extension point="org.eclipse.ui.elementFactories">
    <factory id="org.duobar.ui.page" class="org.duobar.ui.pages.Page$Factory"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <category id="org.duobar.ui.views" name="%duobar"/>
    <view id="org.duobar.ui.results" name="%results" icon="icons/results.svg" category="org.duobar.ui.views"
        class="org.duobar.ui.results.ResultsView"/>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.duobar.ui.perspective" name="%duobar" icon="icons/member.svg" class="org.duobar.ui.Perspective"/>
  </extension>

  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.duobar.ui.preferences" name="%duobar" class="org.duobar.ui.DuobarPreferencePage"/>
  </extension>

  <extension point="org.eclipse.core.resources.markers" id="org.duobar.ui.problem" name="%problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
    <attribute name="member"/>
    <attribute name="column"/>
  </extension>

  <extension point="org.eclipse.ui.startup">
    <startup class="org.duobar.ui.wizards.FirstStart"/>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <category id="org.duobar.ui.wizards" name="%duobar"/>
    <wizard id="org.duobar.ui.newMemberFile" name="%newWizard" icon="icons/member.svg" category="org.duobar.ui.wizards"
        class="org.duobar.ui.wizards.NewFileWizard"/>
  </extension>

  <extension point="org.eclipse.ui.importWizards">
    <category id="org.duobar.ui.wizards" name="%duobar"/>
    <wizard id="org.duobar.ui.importMembers" name="%importWizard" icon="icons/import.svg"
        category="org.duobar.ui.wizards" class="org.duobar.ui.wizards.ImportWizard"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.duobar.ui.commands" name="%duobar"/>
    <command id="org.duobar.ui.check" name="%check" description="%check.description"
        categoryId="org.duobar.ui.commands" defaultHandler="org.duobar.ui.commands.Commands">
      <commandParameter id="org.duobar.ui.check.code" name="%check.code" optional="true"/>
    </command>
    <command id="org.duobar.ui.checkProject" name="%checkProject" description="%checkProject.description"
        categoryId="org.duobar.ui.commands" defaultHandler="org.duobar.ui.commands.Commands"/>
    <command id="org.duobar.ui.checkForces" name="%checkForces" description="%checkForces.description"
        categoryId="org.duobar.ui.commands" defaultHandler="org.duobar.ui.commands.Commands"/>
    <command id="org.duobar.ui.analyse" name="%analyse" description="%analyse.description"
        categoryId="org.duobar.ui.commands" defaultHandler="org.duobar.ui.commands.Commands"/>
    <command id="org.duobar.ui.compareMethods" name="%compareMethods" description="%compareMethods.description"
        categoryId="org.duobar.ui.commands" defaultHandler="org.duobar.ui.commands.Commands">
      <commandParameter id="org.duobar.ui.compareMethods.method" name="%compareMethods.method" optional="true"/>
    </command>
    <command id="org.duobar.ui.compareCodes" name="%compareCodes" description="%compareCodes.description"
        categoryId="org.duobar.ui.commands" defaultHandler="org.duobar.ui.commands.Commands"/>
    <command id="org.duobar.ui.export" name="%export" description="%export.description"
        categoryId="org.duobar.ui.commands" defaultHandler="org.duobar.ui.commands.Commands"/>
    <command id="org.duobar.ui.validate" name="%validate" description="%validate.description"
        categoryId="org.duobar.ui.commands" defaultHandler="org.duobar.ui.commands.Commands"/>
    <command id="org.duobar.ui.import" name="%import" description="%import.description"
        categoryId="org.duobar.ui.commands" defaultHandler="org.duobar.ui.commands.Commands">
      <commandParameter id="org.duobar.ui.import.importer" name="%import.importer" optional="true"/>
    </command>
    <command id="org.duobar.ui.new" name="%new" description="%new.description"
        categoryId="org.duobar.ui.commands" defaultHandler="org.duobar.ui.commands.Commands"/>
    <command id="org.duobar.ui.design" name="%design" description="%design.description"
        categoryId="org.duobar.ui.commands" defaultHandler="org.duobar.ui.commands.Commands"/>
    <command id="org.duobar.ui.sweep" name="%sweep" description="%sweep.description"
        categoryId="org.duobar.ui.commands" defaultHandler="org.duobar.ui.commands.Commands"/>
    <command id="org.duobar.ui.reliability" name="%reliability" description="%reliability.description"
        categoryId="org.duobar.ui.commands" defaultHandler="org.duobar.ui.commands.Commands"/>
    <command id="org.duobar.ui.curve" name="%curve" description="%curve.description"
        categoryId="org.duobar.ui.commands" defaultHandler="org.duobar.ui.commands.Commands"/>
    <command id="org.duobar.ui.manual" name="%manual" description="%manual.description" categoryId="org.duobar.ui.commands"
        defaultHandler="org.duobar.ui.commands.Commands"/>
    <command id="org.duobar.ui.extensions" name="%extensions" description="%extensions.description"
        categoryId="org.duobar.ui.commands" defaultHandler="org.duobar.ui.commands.Commands"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.duobar.ui.check" icon="icons/check.svg"/>
    <image commandId="org.duobar.ui.analyse" icon="icons/analyse.svg"/>
    <image commandId="org.duobar.ui.compareMethods" icon="icons/methods.svg"/>
    <image commandId="org.duobar.ui.compareCodes" icon="icons/codes.svg"/>
    <image commandId="org.duobar.ui.export" icon="icons/export.svg"/>
    <image commandId="org.duobar.ui.validate" icon="icons/validate.svg"/>
    <image commandId="org.duobar.ui.import" icon="icons/import.svg"/>
    <image commandId="org.duobar.ui.new" icon="icons/member.svg"/>
    <image commandId="org.duobar.ui.design" icon="icons/design.svg"/>
    <image commandId="org.duobar.ui.sweep" icon="icons/sweep.svg"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key sequence="F9" commandId="org.duobar.ui.check" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+F9" commandId="org.duobar.ui.checkProject" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+B F" commandId="org.duobar.ui.checkForces" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+F9" commandId="org.duobar.ui.analyse" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+B M" commandId="org.duobar.ui.compareMethods" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+B C" commandId="org.duobar.ui.compareCodes" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+B E" commandId="org.duobar.ui.export" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+B V" commandId="org.duobar.ui.validate" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+B I" commandId="org.duobar.ui.import" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+B N" commandId="org.duobar.ui.new" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+B D" commandId="org.duobar.ui.design" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+B S" commandId="org.duobar.ui.sweep" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+B R" commandId="org.duobar.ui.reliability" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+B U" commandId="org.duobar.ui.curve" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+B X" commandId="org.duobar.ui.extensions" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.duobar.ui.menu" label="%duobar" mnemonic="%duobar.mnemonic">
        <command commandId="org.duobar.ui.check" mnemonic="%check.mnemonic"/>
        <command commandId="org.duobar.ui.checkProject" mnemonic="%checkProject.mnemonic"/>
        <menu id="org.duobar.ui.codeMenu" label="%codeMenu">
          <dynamic id="org.duobar.ui.codeMenu.entries" class="org.duobar.ui.commands.CodeMenu"/>
        </menu>
        <command commandId="org.duobar.ui.checkForces" mnemonic="%checkForces.mnemonic"/>
        <command commandId="org.duobar.ui.compareCodes" mnemonic="%compareCodes.mnemonic"/>
        <separator name="org.duobar.ui.studies" visible="true"/>
        <command commandId="org.duobar.ui.design" mnemonic="%design.mnemonic"/>
        <command commandId="org.duobar.ui.sweep" mnemonic="%sweep.mnemonic"/>
        <command commandId="org.duobar.ui.reliability" mnemonic="%reliability.mnemonic"/>
        <separator name="org.duobar.ui.group1" visible="true"/>
        <command commandId="org.duobar.ui.analyse" mnemonic="%analyse.mnemonic"/>
        <command commandId="org.duobar.ui.compareMethods" mnemonic="%compareMethods.mnemonic"/>
        <menu id="org.duobar.ui.methodMenu" label="%methodMenu">
          <dynamic id="org.duobar.ui.methodMenu.entries" class="org.duobar.ui.commands.MethodMenu"/>
        </menu>
        <command commandId="org.duobar.ui.validate" mnemonic="%validate.mnemonic"/>
        <command commandId="org.duobar.ui.curve" mnemonic="%curve.mnemonic"/>
        <separator name="org.duobar.ui.group2" visible="true"/>
        <command commandId="org.duobar.ui.new" mnemonic="%new.mnemonic"/>
        <command commandId="org.duobar.ui.import" mnemonic="%import.mnemonic"/>
        <menu id="org.duobar.ui.importMenu" label="%importMenu">
          <dynamic id="org.duobar.ui.importMenu.entries" class="org.duobar.ui.commands.ImporterMenu"/>
        </menu>
        <command commandId="org.duobar.ui.export" mnemonic="%export.mnemonic"/>
        <command commandId="org.duobar.ui.extensions" mnemonic="%extensions.mnemonic"/>
        <command commandId="org.duobar.ui.manual"/>
        <separator name="additions" visible="true"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.duobar.ui.toolbar" label="%duobar">
        <command commandId="org.duobar.ui.check" mode="FORCE_TEXT"/>
        <command commandId="org.duobar.ui.compareCodes"/>
        <command commandId="org.duobar.ui.design"/>
        <command commandId="org.duobar.ui.sweep"/>
        <command commandId="org.duobar.ui.analyse"/>
        <command commandId="org.duobar.ui.compareMethods"/>
        <command commandId="org.duobar.ui.validate"/>
        <command commandId="org.duobar.ui.new"/>
        <command commandId="org.duobar.ui.import"/>
        <command commandId="org.duobar.ui.export"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.duobar.ui.results">
      <command commandId="org.duobar.ui.check"/>
      <command commandId="org.duobar.ui.export"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.duobar.ui.members?after=additions">
      <command commandId="org.duobar.ui.check" mnemonic="%check.mnemonic"/>
      <menu id="org.duobar.ui.codeMenu" label="%codeMenu">
        <dynamic id="org.duobar.ui.codeMenu.entries" class="org.duobar.ui.commands.CodeMenu"/>
      </menu>
      <command commandId="org.duobar.ui.design" mnemonic="%design.mnemonic"/>
      <command commandId="org.duobar.ui.analyse" mnemonic="%analyse.mnemonic"/>
      <command commandId="org.duobar.ui.compareMethods" mnemonic="%compareMethods.mnemonic"/>
      <menu id="org.duobar.ui.methodMenu" label="%methodMenu">
        <dynamic id="org.duobar.ui.methodMenu.entries" class="org.duobar.ui.commands.MethodMenu"/>
      </menu>
      <command commandId="org.duobar.ui.compareCodes" mnemonic="%compareCodes.mnemonic"/>
      <command commandId="org.duobar.ui.export" mnemonic="%export.mnemonic"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <menu id="org.duobar.ui.popup" label="%duobar">
        <visibleWhen checkEnabled="false">
          <with variable="activeMenuSelection">
            <iterate operator="or" ifEmpty="false">
              <or>
                <adapt type="org.duobar.api.model.Member"/>
                <adapt type="org.duobar.api.model.MemberInput"/>
                <adapt type="org.eclipse.core.resources.IResource">
                  <or>
                    <instanceof value="org.eclipse.core.resources.IContainer"/>
                    <test property="org.eclipse.core.resources.extension" value="duobar"/>
                  </or>
                </adapt>
              </or>
            </iterate>
          </with>
        </visibleWhen>
        <command commandId="org.duobar.ui.check" mnemonic="%check.mnemonic"/>
        <menu id="org.duobar.ui.codeMenu" label="%codeMenu">
          <dynamic id="org.duobar.ui.codeMenu.entries" class="org.duobar.ui.commands.CodeMenu"/>
        </menu>
        <command commandId="org.duobar.ui.analyse" mnemonic="%analyse.mnemonic"/>
        <command commandId="org.duobar.ui.compareMethods" mnemonic="%compareMethods.mnemonic"/>
        <menu id="org.duobar.ui.methodMenu" label="%methodMenu">
          <dynamic id="org.duobar.ui.methodMenu.entries" class="org.duobar.ui.commands.MethodMenu"/>
        </menu>
        <command commandId="org.duobar.ui.compareCodes" mnemonic="%compareCodes.mnemonic"/>
        <command commandId="org.duobar.ui.export" mnemonic="%export.mnemonic"/>
      </menu>
    </menuContribution>
  </extension>
</plugin>
