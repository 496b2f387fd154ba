#include "service/system/threads.h"

#include "service/system/heap_trim.h"

#include <malloc.h>
#include <pthread.h>

void threads_prepare(size_t malloc_arenas) {
    heap_trim_prepare();
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, THREAD_STACK_BYTES); // or it would follow `ulimit -s`
    pthread_setattr_default_np(&attributes);
    pthread_attr_destroy(&attributes);
#ifdef __GLIBC__
    mallopt(M_ARENA_MAX, (int)malloc_arenas); // NOLINT(concurrency-mt-unsafe): no threads yet
#else
    (void)malloc_arenas;
#endif
}
