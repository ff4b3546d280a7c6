package org.anergy.study.batch;

import org.anergy.input.network.NetworkDocument;

/**
 * One plan that a study asks for.
 *
 * @param name of its row and its folder; unique within the study, and as {@link CaseNames} makes them
 * @param description what sets it apart, in a few words
 */
public record Case(String name, String description, NetworkDocument document, Approach approach) {}
