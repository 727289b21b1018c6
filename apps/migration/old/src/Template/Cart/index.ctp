<h1>Your cart</h1>
<ul>
    <?php foreach ($cart as $item): ?>
        <li><?= h($item['name']) ?> <span>€<?= h($item['price']) ?></span></li>
    <?php endforeach ?>
</ul>
<p><?= $cart ? '' : 'It is empty.' ?> <a href="/">See the cakes</a></p>
