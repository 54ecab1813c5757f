package org.cqmohho.cases.internal.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cqmohho.cases.internal.input.columns.ColumnChoice;
import org.cqmohho.cases.internal.input.columns.TableKind;
import org.cqmohho.cases.internal.input.settings.Setting;
import org.jspecify.annotations.Nullable;

/**
 * What the command line says of a case.
 *
 * @param root its folder or workbook
 * @param tables files that replace or add to the root's tables
 * @param overrides settings that replace those of the settings file
 * @param linkSource what gives the links in place of a table
 */
public record CaseRequest(
        @Nullable Path root,
        Map<TableKind, Path> tables,
        @Nullable Path settingsFile,
        List<ColumnChoice> columns,
        Map<Setting, String> overrides,
        List<String> required,
        List<String> excluded,
        @Nullable LinkSource linkSource) {}
