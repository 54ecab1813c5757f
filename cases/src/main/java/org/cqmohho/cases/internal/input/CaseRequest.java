package org.cqmohho.cases.internal.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cqmohho.cases.internal.input.columns.ColumnChoice;
import org.cqmohho.cases.internal.input.columns.TableKind;
import org.cqmohho.cases.internal.input.settings.Setting;
import org.jspecify.annotations.Nullable;

/**
 * Where a case lies, and what is said of it beside its files.
 *
 * @param root its folder or workbook
 * @param tables files that replace or add to the root's tables
 * @param overrides settings that replace those of the settings file
 */
public record CaseRequest(
        @Nullable Path root,
        Map<TableKind, Path> tables,
        @Nullable Path settingsFile,
        List<ColumnChoice> columns,
        Map<Setting, String> overrides,
        List<String> required,
        List<String> excluded,
        RoadRequest roads,
        ReadingHints hints) {}
