<h1>Our cakes</h1>
<ul>
    <?php foreach ($cakes as $slug => $cake): ?>
        <li><a href="/cakes/<?= h($slug) ?>"><?= h($cake['name']) ?></a> €<?= h($cake['price']) ?></li>
    <?php endforeach ?>
</ul>
