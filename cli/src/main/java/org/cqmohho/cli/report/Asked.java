package org.cqmohho.cli.report;

import org.cqmohho.cli.result.QuestionWords;
import org.cqmohho.siting.Goal;
import org.cqmohho.siting.Question;
import org.cqmohho.siting.SitingCase;

/**
 * What the pages speak of besides deliveries, since the case or its question is about it.
 *
 * @param backups which open centers are in reach of each site
 * @param vehicles how many wait at each center
 * @param moves who changes center. Where scenarios decide who serves whom, that is news only if it is a measure
 * @param aboutTime whether trips are told by their time. After a disaster they are, unless the question is in km
 */
public record Asked(boolean backups, boolean vehicles, boolean moves, boolean aboutTime) {
    public static Asked of(SitingCase sitingCase) {
        Question question = sitingCase.question();
        boolean busy = question.busy().isPresent();
        boolean inKm = question.withinKm().isPresent() || question.names(Goal.FARTHEST);
        return new Asked(
                new QuestionWords(question).reach().isPresent() && (busy || question.names(Goal.UNBACKED)),
                busy || sitingCase.centers().stream().anyMatch(center -> center.vehicles() != 1),
                sitingCase.scenarios().isEmpty() || question.names(Goal.MOVED),
                new QuestionWords(question).isAboutTime()
                        || (!sitingCase.scenarios().isEmpty() && !inKm));
    }
}
