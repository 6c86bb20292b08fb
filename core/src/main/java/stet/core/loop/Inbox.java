package stet.core.loop;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;

/** The jobs that wait for the editor's thread. */
final class Inbox {
    private final Deque<Job> jobs = new ArrayDeque<>();
    private long inputs;
    private boolean servingInput;

    /** How many inputs there had been when the running job first showed a prompt; -1 until then. */
    private long inputsAtPrompt = -1;

    synchronized void add(Job job) {
        jobs.add(job);
        inputs += job.isInput() ? 1 : 0;
        notifyAll();
    }

    /** How many inputs there have been. */
    synchronized long inputs() {
        return inputs;
    }

    synchronized boolean isEmpty() {
        return jobs.isEmpty();
    }

    synchronized boolean hasInput() {
        return jobs.stream().anyMatch(Job::isInput);
    }

    synchronized Job take() {
        while (jobs.isEmpty()) {
            pause();
        }
        Job job = jobs.remove();
        servingInput = job.isInput();
        inputsAtPrompt = -1;
        return job;
    }

    /**
     * The test for whether input has dismissed a prompt that has just been shown. One that the user did not bring up, such as
     * recovery's, outlasts the input that came before it: that was typed without seeing it, and waits for its answer.
     */
    synchronized BooleanSupplier dismissal() {
        if (servingInput) {
            return this::hasInput;
        }
        if (inputsAtPrompt < 0) {
            inputsAtPrompt = inputs;
        }
        long before = inputsAtPrompt;
        return () -> inputs() > before;
    }

    /** The view-only jobs that are waiting; or none, once {@code done} holds. Call {@link #wake} when it comes to hold. */
    synchronized List<Job> takeViewJobsUntil(BooleanSupplier done) {
        List<Job> viewJobs = new ArrayList<>();
        while (viewJobs.isEmpty() && !done.getAsBoolean()) {
            if (!jobs.removeIf(job -> job.kind() == Job.Kind.VIEW_ONLY && viewJobs.add(job))) {
                pause();
            }
        }
        return viewJobs;
    }

    synchronized void wake() {
        notifyAll();
    }

    @SuppressWarnings("WaitNotInLoop") // Both callers loop.
    private void pause() {
        try {
            wait();
        } catch (InterruptedException e) {
            throw new IllegalStateException("the editor's thread is never interrupted", e);
        }
    }
}
